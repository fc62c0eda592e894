import { ancestorsOf } from '../values/index.js';
import { canTakeFocus, comesAfter, isReachable, tabStopsIn } from './focusable.js';

const ROW = '[role="listitem"], [role="row"]';
/** An app's own HTML, a control, and the boxes that only move a scroll view's content. */
const NO_FALLBACK =
  '.quoin-embedded, .quoin-embedded *, button, :is(.quoin-clipped, .quoin-unclipped), :is(.quoin-clipped, .quoin-unclipped) > *';

/** An element that has the focus, and what lies around it while it is still in the document. */
export class FocusPlace {
  /** The nearest first, as far as the Host. An element outside every Host has none. */
  readonly ancestors: readonly HTMLElement[];
  private readonly siblingsBefore: readonly (Element | null)[];
  private readonly row: Element | null;
  private readonly rows: readonly HTMLElement[];
  private readonly wasFocusable: boolean;

  constructor(
    readonly element: HTMLElement,
    isHost: (element: Element) => boolean,
  ) {
    const around = ancestorsOf(element) as HTMLElement[];
    this.ancestors = around.slice(0, around.findLastIndex(isHost) + 1);
    this.siblingsBefore = [element, ...this.ancestors].map((each) => each.previousElementSibling);
    this.row = this.ancestors.length > 0 ? element.closest(ROW) : null;
    this.rows = [
      ...(this.row?.closest('.quoin-scroller')?.querySelectorAll<HTMLElement>(ROW) ?? []),
    ];
    this.wasFocusable = canTakeFocus(element);
  }

  /** Whether the element has gone, is covered or has been disabled since. */
  get isLost(): boolean {
    return this.wasFocusable ? !canTakeFocus(this.element) : !isReachable(this.element);
  }

  /**
   * What can hold the focus in the element's place: the row that took the place of its row, or else
   * the nearest element that is left around it. It is never a button, which one more Enter would press.
   */
  get fallback(): HTMLElement | undefined {
    const { element, row, rows, ancestors } = this;
    const isRowGone = row !== null && !isReachable(row);
    const later = rows.slice(rows.findIndex((each) => each === row));
    const neighbour = isRowGone
      ? (later.find(isReachable) ?? rows.findLast(isReachable))
      : undefined;
    const candidates = ancestors.length > 0 ? [element, ...ancestors] : [];
    return neighbour ?? candidates.find((each) => isReachable(each) && !each.matches(NO_FALLBACK));
  }

  /** Where Tab leads from here in a container, even if the element is no stop any more. */
  nextTabStop(isBackward: boolean, container: Element): HTMLElement | undefined {
    const path = [this.element, ...this.ancestors];
    const outermostGone = path.findLastIndex((each) => !each.isConnected);
    const before = outermostGone < 0 ? this.element : this.siblingsBefore[outermostGone];
    if (!before?.isConnected) return undefined;
    const stops = tabStopsIn(container).filter((stop) => stop !== this.element);
    const isLater = (stop: Element) => comesAfter(stop, before);
    return isBackward ? stops.findLast((stop) => !isLater(stop)) : stops.find(isLater);
  }
}
