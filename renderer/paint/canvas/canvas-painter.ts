import { child, hasTimeline, respondingBounds, type Frame } from '../../display/index.js';
import {
  clamp,
  encloses,
  equal,
  insetRect,
  listen,
  ORIGIN,
  rectAt,
  unionRect,
  ZERO_SIZE,
  type Rect,
} from '../../values/index.js';
import { Box } from '../dom/box.js';
import { DomPainter } from '../dom/dom-painter.js';
import { Scroller } from '../dom/scroller.js';
import type { Painter } from '../painter.js';
import { snapFrame } from '../snap.js';
import { viewportIn, watchViewport } from '../viewport.js';
import { openBitmap, repairBitmap } from './bitmap.js';
import { damageBetween } from './damage.js';
import { CanvasDrawer } from './draw.js';
import { raiseOverElements } from './raise.js';

/** Content up to this many pixels long is drawn whole, so that the page can scroll it smoothly. */
const LONGEST_WHOLE = 4096;

/** Paints on one canvas, under a layer of elements for text, controls and tests. */
export class CanvasPainter implements Painter {
  private readonly canvas: Box<HTMLCanvasElement>;
  /** Takes the pointer for views that lie outside the Host. */
  private readonly catcher: Box<HTMLElement>;
  private readonly elements: DomPainter;
  private readonly stops: (() => void)[];
  private context: CanvasRenderingContext2D | undefined;
  private shown: { frame: Frame; scale: number; area: Rect } | undefined;

  constructor(private readonly container: HTMLElement) {
    const { ownerDocument: document } = container;
    const layer = document.createElement('div');
    this.canvas = new Box(document.createElement('canvas'));
    this.catcher = new Box(document.createElement('div'));
    // A shadow makes the canvas larger than the Host, and that must not make the page scroll.
    const holder = document.createElement('div');
    holder.style.setProperty('contain', 'layout');
    holder.append(this.catcher.element, this.canvas.element);
    container.append(holder, layer);
    this.elements = new DomPainter(layer, false);
    this.stops = [
      watchViewport(container, this.followViewport),

      listen(this.canvas.element, { contextrestored: this.redraw }),
    ];
  }

  paint(frame: Frame, scale: number): void {
    const { elements } = this;
    let shown = frame;
    const moves = frame.item !== undefined && hasTimeline(child(frame.item));
    // The layer of elements finds the first still item that needs raising. Nothing looks until then.
    if (!moves && !elements.needsElements) elements.paint(frame, scale);
    if (moves || elements.needsElements) {
      shown = { ...frame, item: frame.item && raiseOverElements(frame.item) };
      elements.paint(shown, scale);
    }
    this.draw(shown, scale);
    this.takePointer(frame);
  }

  finish(): void {
    this.elements.finish();
  }

  scrollers(): Scroller[] {
    return this.elements.scrollers();
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.elements.dispose();
    // A bitmap is otherwise kept until the element is collected.
    this.canvas.element.width = 0;
    this.container.replaceChildren();
  }

  /** Outside the Host, the page keeps the pointer wherever no view responds to it. */
  private takePointer({ size, item }: Frame): void {
    const own = rectAt(ORIGIN, size);
    const spills = item !== undefined && !encloses(insetRect(own, -1), item.bounds);
    this.canvas.attribute('data-quoin-passing', spills ? '' : undefined);
    this.catcher.frame((spills ? respondingBounds(item) : undefined) ?? rectAt(ORIGIN, ZERO_SIZE));
  }

  private readonly followViewport = () => {
    if (this.shown) this.draw(this.shown.frame, this.shown.scale);
  };

  private readonly redraw = () => {
    const { shown } = this;
    this.shown = undefined;
    if (shown) this.draw(shown.frame, shown.scale);
  };

  private draw(frame: Frame, scale: number): void {
    const { canvas, shown } = this;
    const area = this.areaToDraw(frame, scale);
    this.shown = { frame, scale, area };
    const isSameBitmap = shown?.scale === scale && equal(shown.area, area);
    const damage = isSameBitmap ? damageBetween(shown.frame.item, frame.item, area) : area;
    if (!damage) return;

    const draw = (context: CanvasRenderingContext2D, visible: Rect) => {
      if (frame.item) new CanvasDrawer(context, scale, visible).draw(frame.item, 0, 0);
    };
    if (this.context && !encloses(damage, area)) repairBitmap(this.context, damage, draw);
    else {
      this.context = openBitmap(canvas, area, scale);
      if (this.context) draw(this.context, area);
    }
  }

  /** All of the content, or on an axis where that is too long, the part in the window. */
  private areaToDraw({ size, item }: Frame, scale: number): Rect {
    const own = rectAt(ORIGIN, size);
    const whole = item ? unionRect(own, item.bounds) : own;
    const isLong = (length: number) => length * scale > LONGEST_WHOLE;
    if (!isLong(whole.width) && !isLong(whole.height))
      return snapFrame(whole.x, whole.y, whole, scale);

    const viewport = viewportIn(this.container, size);
    const width = isLong(whole.width) ? Math.min(whole.width, viewport.width) : whole.width;
    const height = isLong(whole.height) ? Math.min(whole.height, viewport.height) : whole.height;
    const x = clamp(viewport.x, whole.x, whole.x + whole.width - width);
    const y = clamp(viewport.y, whole.y, whole.y + whole.height - height);
    return snapFrame(x, y, { width, height }, scale);
  }
}
