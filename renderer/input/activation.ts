import { currentEvent } from '../values/index.js';

/** The controls for which the browser does something of its own on a click. */
const SELF_ACTING = 'a.quoin-control[href], .quoin-control[type="submit"]';

const allowed = new WeakSet<Event>();

/**
 * For the press of a link or a submit button. Gives the click that the browser is about to act on.
 * If the press came another way, it clicks the element instead, which presses it again.
 */
export function activate(element: HTMLElement): MouseEvent | undefined {
  const event = currentEvent();
  const click = event?.type === 'click' ? (event as MouseEvent) : undefined;
  if (click && element.contains(click.target as Node)) {
    allowed.add(click);
    return click;
  }
  const { altKey, ctrlKey, metaKey, shiftKey } = click ?? {};
  const options = { altKey, ctrlKey, metaKey, shiftKey, bubbles: true, cancelable: true };
  element.dispatchEvent(new MouseEvent('click', { ...options, composed: true }));
  return undefined;
}

/** The browser knows nothing of what a canvas paints over a link, nor of a gesture that came first. */
export function refuseUnlessActivated(click: MouseEvent): void {
  if (!allowed.has(click) && (click.target as Element).closest(SELF_ACTING)) click.preventDefault();
}
