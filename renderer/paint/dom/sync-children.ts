/** Makes an element's children these, and moves as few as it easily can. */
export function syncChildren(
  parent: Element,
  wanted: readonly Element[],
  /** Collects those that were inserted or moved. */
  moved?: Set<Element>,
): void {
  let cursor = parent.firstElementChild;
  let kept: Set<Element> | undefined;
  const dropCursor = () => {
    const stale = cursor;
    cursor = stale?.nextElementSibling ?? null;
    stale?.remove();
  };
  for (const element of wanted) {
    while (cursor && cursor !== element && !(kept ??= new Set(wanted)).has(cursor)) dropCursor();
    if (cursor === element) cursor = element.nextElementSibling;
    else {
      parent.insertBefore(element, cursor);
      moved?.add(element);
    }
  }
  while (cursor) dropCursor();
}

/** Moving an element takes its focus away, though for the user it is the same control. */
export function keepingFocus(container: Element, work: () => void): void {
  const root = container.getRootNode() as Partial<DocumentOrShadowRoot>;
  const focused = root.activeElement as HTMLElement | null | undefined;
  const hadFocus = container.contains(focused ?? null);
  work();
  if (!hadFocus || !focused?.isConnected || root.activeElement === focused) return;
  focused.focus({ preventScroll: true });
}
