let pending: (() => HTMLElement | undefined) | undefined;

function tryToFocus(element: HTMLElement | undefined): boolean {
  element?.focus();
  return element?.matches(':focus') ?? false;
}

/** Focuses an element now, or as soon as a frame has put it in the page. The last request counts. */
export function requestFocus(find: () => HTMLElement | undefined): void {
  const element = find();
  pending =
    element?.isConnected && !element.closest('[inert]') && tryToFocus(element) ? undefined : find;
}

/** Call after each frame that is painted in a container. */
export function grantFocus(container: Element): void {
  const element = pending?.();
  if (!element || !container.contains(element)) return;
  pending = undefined;
  tryToFocus(element);
}
