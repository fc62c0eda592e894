const laidOut = new WeakSet<Document>();

/** Whether elements have boxes at all. In jsdom they do not. Asking forces a layout, so ask once. */
export function hasPageLayout({ ownerDocument: document }: Element): boolean {
  if (!laidOut.has(document) && document.documentElement.getClientRects().length > 0)
    laidOut.add(document);
  return laidOut.has(document);
}

const outerOf = (element: Element) =>
  element.assignedSlot ??
  element.parentElement ??
  (element.parentNode as Partial<ShadowRoot> | null)?.host;

/** The elements around one, the nearest first, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors = [];
  for (let each = outerOf(element); each; each = outerOf(each)) ancestors.push(each);
  return ancestors;
}
