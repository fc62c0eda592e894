import type { Frame } from '../../display/items.js';
import { equal } from '../../values/equal.js';
import { encloses, ORIGIN, rectAt, unionRect, type Rect } from '../../values/geometry.js';
import { clamp } from '../../values/numbers.js';
import { Box } from '../dom/box.js';
import { DomPainter } from '../dom/dom-painter.js';
import type { Painter } from '../painter.js';
import { snapFrame } from '../snap.js';
import { viewportIn } from '../viewport.js';
import { openBitmap, repairBitmap } from './bitmap.js';
import { damageBetween } from './damage.js';
import { CanvasDrawer } from './draw.js';
import { raiseOverElements } from './raise.js';

/** Content up to this many pixels long is drawn whole, so that the page can scroll it smoothly. */
const LONGEST_WHOLE = 4096;

/** Paints on one canvas, under a layer of elements for text, controls and tests. */
export class CanvasPainter implements Painter {
  private readonly canvas: Box<HTMLCanvasElement>;
  private readonly elements: DomPainter;
  private context: CanvasRenderingContext2D | undefined;
  private shown: { frame: Frame; scale: number; area: Rect } | undefined;

  constructor(private readonly container: HTMLElement) {
    const { ownerDocument: document } = container;
    const layer = document.createElement('div');
    this.canvas = new Box(document.createElement('canvas'));
    container.append(this.canvas.element, layer);
    this.elements = new DomPainter(layer, false);
    this.follow('addEventListener');
  }

  paint(frame: Frame, scale: number): void {
    const { elements } = this;
    let shown = frame;
    // The layer of elements is the one to find the first embedded element. Nothing looks until then.
    if (!elements.hasEmbedded) elements.paint(frame, scale);
    if (elements.hasEmbedded) {
      shown = { ...frame, item: frame.item && raiseOverElements(frame.item) };
      elements.paint(shown, scale);
    }
    this.draw(shown, scale);
  }

  dispose(): void {
    this.follow('removeEventListener');
    // A bitmap is otherwise kept until the element is collected.
    this.canvas.element.width = 0;
    this.container.replaceChildren();
  }

  private follow(method: 'addEventListener' | 'removeEventListener'): void {
    const view = this.container.ownerDocument.defaultView;
    view?.[method]('scroll', this.followViewport, { capture: true });
    view?.[method]('resize', this.followViewport);
    this.canvas.element[method]('contextrestored', this.redraw);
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
