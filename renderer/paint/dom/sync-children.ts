/** Makes an element's children these, and moves as few as it easily can. */
export function syncChildren(
  parent: Element,
  wanted: readonly Element[],
  /** Collects those that were inserted or moved. */
  moved?: Set<Element>,
  /** Takes over the removal of those that are not wanted. */
  discard = (stale: Element) => stale.remove(),
): void {
  let cursor = parent.firstElementChild;
  let kept: Set<Element> | undefined;
  const dropCursor = () => {
    const stale = cursor;
    cursor = stale?.nextElementSibling ?? null;
    if (stale) discard(stale);
  };
  for (const element of wanted) {
    while (cursor && cursor !== element && !(kept ??= new Set(wanted)).has(cursor)) dropCursor();
    if (cursor === element) cursor = element.nextElementSibling;
    else {
      insert(parent, element, cursor);
      moved?.add(element);
    }
  }
  while (cursor) dropCursor();
}

/** Only `moveBefore` keeps an iframe loaded, a CSS animation running and a composition open. */
export function insert(parent: Element, element: Element, next: Element | null): void {
  const canMove: boolean = 'moveBefore' in parent;
  if (canMove && element.isConnected && parent.isConnected) parent.moveBefore(element, next);
  else parent.insertBefore(element, next);
}
