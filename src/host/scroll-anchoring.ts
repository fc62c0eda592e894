import { Landmarks, locate, type Layer } from '../../renderer/layout/index.js';
import { ancestorsOf } from '../../renderer/values/index.js';

interface Mark {
  /** The element of the page that has scrolled the Host partly out of sight. */
  readonly scroller: Element;
  readonly landmarks: Landmarks;
  readonly height: number;
}

/**
 * Keeps the reader's place in a Host that the page scrolls. A browser's own scroll anchoring gives
 * up on elements that are positioned.
 */
export class ScrollAnchoring {
  private mark: Mark | undefined;
  private total = 0;

  constructor(private readonly element: HTMLElement) {}

  /** Call before a change, while the layout is the one on the screen. */
  note(root: Layer): void {
    const { element } = this;
    this.mark = undefined;
    this.total = 0;
    const scroller = ancestorsOf(element).find(({ scrollTop }) => scrollTop > 0);
    const content = scroller && locate(root);
    if (!content || getComputedStyle(scroller).overflowAnchor === 'none') return;
    const { top, height } = element.getBoundingClientRect();
    const isPage = scroller === element.ownerDocument.scrollingElement;
    const y = (isPage ? 0 : scroller.getBoundingClientRect().top) - top;
    const isToScale = Math.abs(height - content.size.height) < 1;
    if (y <= 0 || y >= height || !isToScale) return;
    const view = { x: 0, y, width: content.size.width, height: scroller.clientHeight };
    this.mark = { scroller, landmarks: new Landmarks(content, view, 'vertical'), height };
  }

  /** How far the page will be scrolled when the frame is shown. */
  get shift(): number {
    return (this.total += this.mark?.landmarks.follow().y ?? 0);
  }

  /** Shows a frame of this height. The browser may scroll too, for what follows the Host. */
  keep(height: number, show: () => void): void {
    const { element, mark, shift } = this;
    this.mark = undefined;
    this.total = 0;
    if (!mark || (shift === 0 && height === mark.height)) {
      show();
      return;
    }
    const wanted = element.getBoundingClientRect().top - shift;
    show();
    const error = element.getBoundingClientRect().top - wanted;
    if (Math.abs(error) >= 0.5) mark.scroller.scrollBy({ top: error, behavior: 'instant' });
  }
}
