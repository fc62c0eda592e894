import { flushSync } from 'react-dom';
import { splitTopLayer, wrap, type Frame, type Item } from '../../renderer/display/index.js';
import { Input } from '../../renderer/input/index.js';
import { focusManagerOf } from '../../renderer/interaction/index.js';
import {
  adoptStyleSheet,
  Box,
  keepingSelection,
  painterClass,
  px,
  rememberFrame,
  topLayerSlot,
  type Painter,
  type Scroller,
  type TopLayer,
} from '../../renderer/paint/index.js';
import type { PageConditions } from './page-conditions.js';
import type { CheckedSettings } from './settings.js';

/** A canvas holds only what is near the window, and would print its text as pixels. */
const withElements = ({ size, item }: Frame): Frame => ({
  size,
  item: item && wrap(item.size, item, { raised: 'wholly' }),
});

/** The element that a Host's frames are shown in, and that takes its input. */
export class HostContainer {
  private readonly box: Box<HTMLElement>;
  private readonly gaugeBox: Box<HTMLElement>;
  private readonly backdrop: HTMLElement;
  private readonly input: Input;
  private readonly painters = new Map<HTMLElement, Painter>();
  private topLayer: TopLayer | undefined;

  /** `onMove` is called when the page moves the Host from under what it presents. */
  constructor(
    readonly element: HTMLElement,
    private readonly onMove: () => void,
    private readonly shownItem: () => Item | undefined,
  ) {
    const addChild = () => element.appendChild(element.ownerDocument.createElement('div'));
    adoptStyleSheet(element);
    this.box = new Box(element);
    this.gaugeBox = new Box(addChild());
    this.gaugeBox.style('position', 'absolute');
    this.gaugeBox.style('visibility', 'hidden');
    this.backdrop = addChild();
    this.backdrop.className = 'quoin-picture';
    this.backdrop.style.setProperty('position', 'absolute');
    this.backdrop.style.setProperty('inset', '0');
    this.input = new Input(element, this.showScrolling, shownItem);
  }

  /**
   * An element that has only the sides that fill. To observe the others, which a frame sets, would
   * be a ResizeObserver loop.
   */
  get gauge(): HTMLElement {
    return this.gaugeBox.element;
  }

  /** Lets the sides that fill take their parent's length, so that they can be measured. */
  stretch(settings: CheckedSettings): void {
    for (const side of ['width', 'height'] as const) {
      if (settings[side] === 'fill') this.box.style(side, '100%');
      // With some size, it also tells when the Host is hidden and shown.
      this.gaugeBox.style(side, settings[side] === 'fill' ? '100%' : '1px');
    }
  }

  show(frame: Frame, settings: CheckedSettings, page: PageConditions): void {
    const { element } = this;
    const { displayScale: scale, isPrinting } = page;
    const [content, presentation] = splitTopLayer(frame);
    const paint = (container: HTMLElement, part: Frame) =>
      this.painterIn(container, settings).paint(isPrinting ? withElements(part) : part, scale);

    if (settings.width !== 'fill') this.box.style('width', px(frame.size.width));
    if (settings.height !== 'fill') this.box.style('height', px(frame.size.height));
    // Wrappers that let the pointer through turn it on again for what is inside them.
    this.box.style('--quoin-touch', page.takesPointer ? '' : 'none');
    rememberFrame(element, () => ({ size: frame.size, item: this.shownItem() ?? frame.item }));
    focusManagerOf(element).duringFrame(element, () => {
      keepingSelection(element, () => {
        paint(this.backdrop, content);
        if (presentation && topLayerSlot.TopLayer) {
          this.topLayer ??= new topLayerSlot.TopLayer(element, this.onMove);
          this.topLayer.place(presentation, frame.size, scale);
          paint(this.topLayer.container, presentation.frame);
        } else this.closeTopLayer();
      });
      const container = this.topLayer?.container;
      this.input.show(frame, presentation && container && { ...presentation, container });
    });
  }

  finishPainting(): void {
    for (const painter of this.painters.values()) painter.finish();
  }

  /** Tells the scroll views what the browser has scrolled, and has yet to send an event for. */
  reportScrolling(): void {
    for (const scroller of this.unreported) scroller.report();
  }

  /** The browser scrolls nothing that is hidden, and forgets the position of what is moved. */
  restoreScrolling(wasMoved: boolean): void {
    for (const scroller of this.scrollers) scroller.restore(wasMoved);
  }

  dispose(): void {
    focusManagerOf(this.element).removeHost(this.element);
    this.input.dispose();
    this.closeTopLayer();
    this.painters.get(this.backdrop)?.dispose();
    rememberFrame(this.element, undefined);
    this.element.replaceChildren();
  }

  private get scrollers(): Scroller[] {
    return [...this.painters.values()].flatMap((painter) => painter.scrollers());
  }

  private get unreported(): Scroller[] {
    return this.scrollers.filter((scroller) => scroller.hasUnreportedScroll);
  }

  /** Makes the frame agree with the screen, whichever side of the Host follows the offset. */
  private readonly showScrolling = () => {
    if (this.unreported.length > 0) flushSync(() => this.reportScrolling());
  };

  private painterIn(container: HTMLElement, settings: CheckedSettings): Painter {
    const Painter = painterClass(settings.painter);
    let painter = this.painters.get(container);
    if (painter?.constructor !== Painter) {
      painter?.dispose();
      this.painters.set(container, (painter = new Painter(container)));
    }
    return painter;
  }

  private closeTopLayer(): void {
    const { topLayer } = this;
    if (!topLayer) return;
    this.topLayer = undefined;
    this.painters.get(topLayer.container)?.dispose();
    this.painters.delete(topLayer.container);
    topLayer.dispose();
  }
}
