let pending: (() => HTMLElement | undefined) | undefined;
/** What the app has asked for. It overrules what a view has. */
let wanted: (() => void) | undefined;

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
  HTMLElement.prototype.focus.call(element, options);
  if (hasFocus(element)) pending = undefined;
}

/** For an app's own effects, which run before the first frame has put any element in the page. */
export function focusWhenShown(find: () => HTMLElement | undefined, options?: FocusOptions): void {
  const attempt = () => {
    const element = find();
    if (!element?.isConnected) return;
    wanted = undefined;
    takeFocus(element, options);
  };
  wanted = attempt;
  attempt();
  // The frame comes in this task. An element that is shown later must not take the focus by surprise.
  setTimeout(() => wanted === attempt && (wanted = undefined));
}

/** The same while a frame is painted, which puts the focus back where it was when it ends. */
export function focusAfterFrame(find: () => HTMLElement | undefined, options?: FocusOptions): void {
  wanted = () => {
    wanted = undefined;
    const element = find();
    if (element) takeFocus(element, options);
  };
}

/** Call after each frame that is painted in a container. */
export function grantFocus(container: Element): void {
  wanted?.();
  const [find, element] = [pending, pending?.()];
  const isSettled = element && (tryToFocus(element) || container.contains(element));
  if (isSettled && pending === find) pending = undefined;
}
