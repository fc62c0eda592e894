import { listen } from '../../values/index.js';
import { px } from '../dom/px.js';

/** Tells when the page moves an element without scrolling. It runs no script while all is still. */
export class MoveWatch {
  private observer: IntersectionObserver | undefined;
  private watched = '';
  private readonly stopListening: () => void;

  constructor(
    private readonly element: Element,
    private readonly onMove: () => void,
  ) {
    const afterMotion = ({ target }: Event) => (target as Node).contains(element) && onMove();
    const listeners = { transitionend: afterMotion, animationend: afterMotion };
    this.stopListening = listen(element.ownerDocument, listeners, { capture: true });
  }

  /** Fits an observer's area to where the element is now, so that any move takes it partly outside. */
  watch(): void {
    const { element } = this;
    const { defaultView: view, documentElement } = element.ownerDocument;
    const { top, right, bottom, left } = element.getBoundingClientRect();
    const gaps = [
      top,
      documentElement.clientWidth - right,
      documentElement.clientHeight - bottom,
      left,
    ];
    const rootMargin = gaps.map((gap) => px(-Math.floor(gap))).join(' ');
    if (!view || rootMargin === this.watched) return;
    this.watched = rootMargin;
    const observe = (threshold: number) => {
      const check = ([entry]: IntersectionObserverEntry[]) => {
        const now = element.getBoundingClientRect();
        if (now.top !== top || now.left !== left) this.onMove();
        // An element that is clipped starts from less than all of itself.
        else if (entry && threshold === 1 && entry.intersectionRatio < 1) {
          observe(Math.max(0, entry.intersectionRatio - 1e-3));
        }
      };
      const options = { root: element.ownerDocument, rootMargin, threshold };
      this.observer?.disconnect();
      this.observer = new view.IntersectionObserver(check, options);
      this.observer.observe(element);
    };
    observe(1);
  }

  dispose(): void {
    this.observer?.disconnect();
    this.stopListening();
  }
}
