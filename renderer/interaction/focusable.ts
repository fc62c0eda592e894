import { focusable, isFocusable, isTabbable, tabbable } from 'tabbable';
import { ancestorsOf, hasPageLayout } from '../values/index.js';

/** Asks nothing of layout, so it can be used while a frame is painted. */
const BY_MARKUP = { getShadowRoot: true, displayCheck: 'none' } as const;
const NOT_TYPED_IN = /^(button|submit|checkbox|radio|range|color|file)$/;

/** The focused element, also inside a shadow root. The body counts as none. */
export function focusedElement(document: Document): HTMLElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== document.body ? (focused as HTMLElement) : undefined;
}

export const hasFocus = (element: Element): boolean =>
  (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === element;

/** `contains`, through shadow roots. */
export const isInside = (outer: Element | undefined, element: Element | undefined): boolean =>
  outer !== undefined &&
  element !== undefined &&
  (outer.contains(element) || ancestorsOf(element).includes(outer));

export const isReachable = (element: Element): boolean =>
  element.isConnected && ![element, ...ancestorsOf(element)].some(isInert);

const isInert = (element: Element) => element.hasAttribute('inert');

/** Of an element that Quoin made, the markup tells. `tabbable` would have the browser work out styles. */
const PLAIN_FOCUSABLES = ':is(.quoin-focusable:not(a), a[href], .quoin-field):not(:disabled)';
const PLAIN_STOPS = `${PLAIN_FOCUSABLES}:not([tabindex^="-"])`;

export const canTakeFocus = (element: Element): boolean =>
  isReachable(element) && (element.matches(PLAIN_FOCUSABLES) || isFocusable(element, BY_MARKUP));

const isPlainTabStop = (element: Element) => element.matches(PLAIN_STOPS) && isReachable(element);

export const isTabStop = (element: Element): boolean =>
  isPlainTabStop(element) || isTabbable(element, BY_MARKUP);

/** Whether keys that are pressed in an element write text. */
export const takesText = (element: Element | null | undefined): boolean =>
  element?.matches('textarea, select, [contenteditable]:not([contenteditable=false])') === true ||
  (element?.tagName === 'INPUT' && !NOT_TYPED_IN.test((element as HTMLInputElement).type));

/** Where Tab stops inside an element, in order. It forces a layout, to leave out what CSS hides. */
export function tabStopsIn(container: Element): HTMLElement[] {
  const displayCheck = hasPageLayout(container) ? 'full' : 'none';
  return tabbable(container, { ...BY_MARKUP, displayCheck }) as HTMLElement[];
}

/** The first of them, by the markup alone. */
export function firstTabStopIn(container: Element): HTMLElement | undefined {
  // To look at all of them would have the browser work out each one's style.
  const first = container.querySelector<HTMLElement>(
    `${PLAIN_STOPS}, .quoin-scroller[tabindex="0"], .quoin-embedded > :not(.quoin-field)`,
  );
  if (first && isPlainTabStop(first)) return first;
  return tabbable(container, BY_MARKUP)[0] as HTMLElement | undefined;
}

/** All that a script can focus, the element itself included. */
export const focusablesIn = (container: Element): HTMLElement[] =>
  focusable(container, { ...BY_MARKUP, includeContainer: true }) as HTMLElement[];

/** Whether an element comes after the end of another, through shadow roots. */
export function comesAfter(element: Element, origin: Element): boolean {
  const root = origin.getRootNode();
  const outer =
    [element, ...ancestorsOf(element)].find((each) => each.getRootNode() === root) ?? element;
  const position = origin.compareDocumentPosition(outer);
  return (position & Node.DOCUMENT_POSITION_FOLLOWING) !== 0 && !origin.contains(outer);
}

/** Returns whether that worked. It passes over the `focus` that a field has of its own. */
export function moveFocusTo(element: HTMLElement | undefined, options?: FocusOptions): boolean {
  if (!element || !isReachable(element)) return false;
  const prototype = Object.getPrototypeOf(element) as HTMLElement;
  prototype.focus.call(element, options);
  return hasFocus(element);
}
