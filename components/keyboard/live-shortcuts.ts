/** The shortcuts that listen to a page, by the element that each presses. */
const shortcuts = new WeakMap<Element, Set<EventListenerObject>>();

export function addShortcut(element: Element, shortcut: EventListenerObject): void {
  shortcuts.set(element, (shortcuts.get(element) ?? new Set()).add(shortcut));
  element.ownerDocument.addEventListener('keydown', shortcut);
}

export function removeShortcut(element: Element, shortcut: EventListenerObject): void {
  shortcuts.get(element)?.delete(shortcut);
  element.ownerDocument.removeEventListener('keydown', shortcut);
}

/** For a key that will not reach the page. Returns whether a shortcut inside `holder` took it. */
export function offerToShortcuts(event: KeyboardEvent, holder: Element): boolean {
  for (const element of holder.querySelectorAll('[aria-keyshortcuts]'))
    for (const shortcut of shortcuts.get(element) ?? []) shortcut.handleEvent(event);
  return event.defaultPrevented;
}
