import type { ScrollItem } from '../../display/index.js';
import { Scroller } from './scroller.js';

/** The scroll views that one painter has made. One may leave the page, and come back unwritten. */
export class Scrollers {
  /** Set it when a frame writes an element that may take the focus. */
  mayHaveNewTabStops = false;
  private readonly byElement = new WeakMap<Element, Scroller>();
  private readonly elements = new Set<WeakRef<Element>>();

  of(element: HTMLElement | SVGElement, item: ScrollItem): Scroller {
    let scroller = this.byElement.get(element);
    if (!scroller) {
      this.byElement.set(element, (scroller = new Scroller(element, item)));
      this.elements.add(new WeakRef(element));
      this.mayHaveNewTabStops = true;
    }
    return scroller;
  }

  /** Ends a frame, in which the elements of `moved` were inserted or moved. */
  finish(container: Element, moved: ReadonlySet<Element>): void {
    const wasMoved = (element: Element | null): boolean =>
      element !== null && (moved.has(element) || wasMoved(element.parentElement));
    for (const scroller of this.within(container)) {
      scroller.finish(wasMoved(scroller.frame), this.mayHaveNewTabStops);
    }
    this.mayHaveNewTabStops = false;
  }

  within(container: Element): Scroller[] {
    return [...this.elements].flatMap((reference) => {
      const element = reference.deref();
      if (!element) this.elements.delete(reference);
      return (
        (element && container.contains(element) ? this.byElement.get(element) : undefined) ?? []
      );
    });
  }
}
