const laidOut = new WeakSet<Document>();

/** Whether elements have boxes at all. In jsdom they do not. Asking forces a layout, so ask once. */
export function hasPageLayout({ ownerDocument: document }: Element): boolean {
  if (!laidOut.has(document) && document.documentElement.getClientRects().length > 0)
    laidOut.add(document);
  return laidOut.has(document);
}

/** The elements around one, the nearest first, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const outer =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return outer ? [outer, ...ancestorsOf(outer)] : [];
}
