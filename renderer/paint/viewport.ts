import type { Point, Rect, Size } from '../values/geometry.js';

const laidOut = new WeakSet<Document>();

/** Whether elements have boxes at all. In jsdom they do not. Asking forces a layout, so ask once. */
export function hasPageLayout({ ownerDocument: page }: Element): boolean {
  if (!laidOut.has(page) && page.documentElement.getClientRects().length > 0) laidOut.add(page);
  return laidOut.has(page);
}

/** Converts from the window's coordinates to those of an element that the page may have scaled. */
export function fromClient(element: Element, size: Size): (point: Point) => Point {
  const box = element.getBoundingClientRect();
  const scaleX = box.width / size.width || 1;
  const scaleY = box.height / size.height || scaleX;
  return ({ x, y }) => ({ x: (x - box.left) / scaleX, y: (y - box.top) / scaleY });
}

/** The window, in the coordinates of an element of this size. */
export function viewportIn(element: Element, size: Size): Rect {
  const { innerWidth = 0, innerHeight = 0 } = element.ownerDocument.defaultView ?? {};
  const convert = fromClient(element, size);
  const [start, end] = [convert({ x: 0, y: 0 }), convert({ x: innerWidth, y: innerHeight })];
  return { ...start, width: end.x - start.x, height: end.y - start.y };
}
