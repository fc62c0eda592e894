import { firstTabStopIn, isReachable, isTabStop } from '../../interaction/index.js';

/** Whether a scroller holds rows, options or pages, among which the arrows move, and so scroll it too. */
function holdsCollection(scroller: Element, stop: Element | undefined): boolean {
  if (stop) return stop.role === 'row' || stop.role === 'tabpanel';
  const isInListBox = scroller.parentElement?.parentElement?.role === 'listbox';
  return isInListBox || scroller.querySelector('[role=menu], [role=listbox]') !== null;
}

/** Decides whether Tab stops at a scroller. Safari never would by itself, and Firefox always would. */
export class ScrollerTabStop {
  private found: { stop: Element | undefined; tabIndex: string | undefined } | undefined =
    undefined;

  constructor(private readonly scroller: Element) {}

  /** A search reads all the content, so it is only repeated with reason. */
  tabIndex(canScroll: boolean, mayHaveNewTabStops: boolean): string | undefined {
    const { scroller, found } = this;
    if (!canScroll || !isReachable(scroller)) {
      this.found = undefined;
      return undefined;
    }
    const holds = found?.stop
      ? scroller.contains(found.stop) && isTabStop(found.stop)
      : !mayHaveNewTabStops;
    if (found && holds) return found.tabIndex;
    const stop = firstTabStopIn(scroller);
    // Content with no tab stop of its own could not be scrolled from the keyboard.
    const tabIndex = holdsCollection(scroller, stop) ? '-1' : stop ? undefined : '0';
    this.found = { stop, tabIndex };
    return tabIndex;
  }
}
