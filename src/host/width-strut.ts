import type { Layer } from '../../renderer/layout/index.js';
import { Box, LONGEST_ELEMENT, px } from '../../renderer/paint/index.js';
import { hasPageLayout } from '../../renderer/values/index.js';

/**
 * Tells a parent that shrinks to fit, such as a table cell or a dialog, how wide the content would
 * like to be. All else in a Host is positioned, and so counts for nothing there.
 */
export class WidthStrut {
  /** Finding the content's ideal width takes a second layout, so most Hosts go without. */
  isNeeded = false;
  private readonly box: Box<HTMLElement>;

  constructor(private readonly gauge: HTMLElement) {
    this.box = new Box(gauge.ownerDocument.createElement('div'));
    this.box.element.style.cssText = 'all: initial; display: grid; height: 0';
  }

  /** Finds out whether the parent's width depends on the Host. If so, it leaves all the room open. */
  probe(): void {
    const { gauge, box } = this;
    if (this.isNeeded || !hasPageLayout(gauge)) return;
    // WebKit answers `offsetWidth` from its last layout, if it thinks that nothing has changed.
    const width = () => gauge.getBoundingClientRect().width;
    box.style('grid-template-columns', 'minmax(0, 200vw)');
    gauge.before(box.element);
    const widened = width();
    // In this order, most pages are left as they were last laid out.
    box.element.remove();
    this.isNeeded = width() !== widened;
    if (this.isNeeded) gauge.before(box.element);
  }

  follow(content: Layer, height: number | undefined): void {
    // A width that was rounded down would wrap the text that it came from.
    const widthFor = (width: number | undefined) =>
      Math.ceil(Math.min(content.size({ width, height }).width, LONGEST_ELEMENT));
    const ideal = widthFor(undefined);
    const least = Math.min(widthFor(0), ideal);
    this.box.style('grid-template-columns', `minmax(${px(least)}, ${px(ideal)})`);
  }

  remove(): void {
    this.isNeeded = false;
    this.box.element.remove();
  }
}
