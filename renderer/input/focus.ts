let pending: (() => HTMLElement | undefined) | undefined;

export const isReachable = (element: Element): boolean =>
  element.isConnected && !element.closest('[inert]');

export const hasFocus = (element: Element): boolean =>
  (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === element;

/** The user did not move the focus, so the page must not move to follow it. */
function tryToFocus(element: HTMLElement | undefined): boolean {
  if (!element || !isReachable(element)) return false;
  element.focus({ preventScroll: true });
  return hasFocus(element);
}

/** Focuses an element now, or as soon as a frame has put it in the page. The last request counts. */
export function requestFocus(find: () => HTMLElement | undefined): void {
  pending = tryToFocus(find()) ? undefined : find;
}

/** Focuses an element as a script does, scrolling to it. That overrules any earlier request. */
export function takeFocus(element: HTMLElement, options?: FocusOptions): void {
  element.focus(options);
  if (hasFocus(element)) pending = undefined;
}

/** Call after each frame that is painted in a container. */
export function grantFocus(container: Element): void {
  const [find, element] = [pending, pending?.()];
  const isSettled = element && (tryToFocus(element) || container.contains(element));
  if (isSettled && pending === find) pending = undefined;
}
