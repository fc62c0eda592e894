import { inPaintOrder } from '../display/build.js';
import type { Item, ItemKey, ShapeItem } from '../display/items.js';
import { centerOf, ORIGIN, rectAt, rectContains, type Point } from '../values/geometry.js';
import { outlineDistance } from '../values/path-distance.js';

/** An item under a point, and that point in the item's own coordinates. */
export interface Hit {
  readonly item: Item;
  readonly location: Point;
}

/**
 * The frontmost thing painted at a point, and then each group around it. As in SwiftUI, empty
 * space lets a touch through, and anything painted stops it, whether it responds or not.
 */
export function hitTest(item: Item, location: Point): Hit[] | undefined {
  if (!rectContains(item.bounds, location)) return undefined;
  const own = { item, location };
  if (item.kind === 'text') return [own];
  if (item.kind === 'drawing')
    return rectContains(rectAt(ORIGIN, item.size), location) ? [own] : undefined;
  if (item.kind === 'shape') return isOnShape(item, location) ? [own] : undefined;
  if (item.opacity === 0) return undefined;
  for (const child of inPaintOrder(item.children).toReversed()) {
    const hits = hitTest(child.item, { x: location.x - child.x, y: location.y - child.y });
    if (hits) return [...hits, own];
  }
  const isInFrame = rectContains(rectAt(ORIGIN, item.size), location);
  return item.responder?.fillsFrame && isInFrame ? [own] : undefined;
}

function isOnShape({ outline, size, paint, lineWidth }: ShapeItem, location: Point): boolean {
  if (paint.alpha === 0) return false;
  if (outline === 'rectangle') return true;
  if (outline === 'ellipse') {
    return Math.hypot(location.x / size.width - 0.5, location.y / size.height - 0.5) <= 0.5;
  }
  if (lineWidth === undefined) return outline.contains(location);
  return outlineDistance(outline, location) <= lineWidth / 2;
}

const keyOf = (item: Item) => (item.kind === 'group' ? item.element?.key : item.key);

/**
 * The hits of an event that names an element but no place: one from the keyboard, a screen reader
 * or a test. It counts as a touch in the middle of that element, whatever lies over it.
 */
export function hitByKey(item: Item, key: ItemKey): Hit[] | undefined {
  if (keyOf(item) === key) return hitMiddle(item);
  if (item.kind !== 'group') return undefined;
  for (const child of item.children) {
    const hits = hitByKey(child.item, key);
    const inner = hits?.at(-1)?.location;
    if (hits && inner)
      return [...hits, { item, location: { x: inner.x + child.x, y: inner.y + child.y } }];
  }
  return undefined;
}

function hitMiddle(item: Item): Hit[] {
  const location = centerOf(rectAt(ORIGIN, item.size));
  const own = { item, location };
  if (item.kind !== 'group' || item.responder) return [own];
  const [only, second] = item.children;
  return hitTest(item, location) ?? (only && !second ? [...hitMiddle(only.item), own] : [own]);
}
