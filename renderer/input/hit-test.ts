import { inPaintOrder, keyOfItem } from '../display/build.js';
import type { Item, ItemKey } from '../display/items.js';
import type { ShapeItem } from '../display/shape-item.js';
import { childrenOf, contentTransform } from '../display/traverse.js';
import { centerOf, ORIGIN, rectAt, rectContains, type Point } from '../values/geometry.js';
import { outlineDistance } from '../values/path-distance.js';
import { invert, transformPoint } from '../values/transform.js';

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
  const isInFrame = rectContains(rectAt(ORIGIN, item.size), location);
  if (item.kind === 'shape') return isOnShape(item, location) ? [own] : undefined;
  if (item.kind === 'text' || item.kind === 'drawing') return isInFrame ? [own] : undefined;
  if (item.kind === 'group' && (item.opacity === 0 || item.isInert)) return undefined;

  const inverse = invert(contentTransform(item));
  if (!inverse) return undefined;
  const { x, y } = transformPoint(location, inverse);
  for (const child of inPaintOrder(childrenOf(item)).toReversed()) {
    const hits = hitTest(child.item, { x: x - child.x, y: y - child.y });
    if (hits) return [...hits, own];
  }
  return isInFrame && (item.kind === 'scroll' || item.responder?.fillsFrame) ? [own] : undefined;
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

/**
 * The hits of an event that names an element but no place: one from the keyboard, a screen reader
 * or a test. It counts as a touch in the middle of that element, whatever lies over it.
 */
export function hitByKey(item: Item, key: ItemKey): Hit[] | undefined {
  if (keyOfItem(item) === key) return hitMiddle(item);
  for (const child of childrenOf(item)) {
    const hits = hitByKey(child.item, key);
    const inner = hits?.at(-1)?.location;
    if (!hits || !inner) continue;
    const point = { x: inner.x + child.x, y: inner.y + child.y };
    return [...hits, { item, location: transformPoint(point, contentTransform(item)) }];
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
