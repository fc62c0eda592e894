import {
  childrenOf,
  fromContent,
  inPaintOrder,
  keyOfItem,
  toContent,
  type Item,
  type ItemKey,
} from '../display/index.js';
import { centerOf, ORIGIN, rectAt, rectContains, type Point } from '../values/index.js';
import { isOnShape } from './is-on-shape.js';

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
  if (item.kind !== 'group' && item.kind !== 'scroll') return isInFrame ? [own] : undefined;
  if (item.kind === 'group' && (item.opacity === 0 || item.isInert)) return undefined;

  const hits = hitContent(item, location);
  const responder = responderOf(item);
  if (responder?.contains) {
    // A view with a gesture of its own, offset out of the frame, is not the shape's to hide.
    const isApart = !isInFrame && hits?.some((hit) => responderOf(hit.item));
    return isApart || responder.contains(location) ? [...(hits ?? []), own] : undefined;
  }
  if (hits) return [...hits, own];
  return isInFrame && (item.kind === 'scroll' || responder?.fillsFrame) ? [own] : undefined;
}

const responderOf = (item: Item) => (item.kind === 'group' ? item.responder : undefined);

function hitContent(item: Item, location: Point): Hit[] | undefined {
  const point = toContent(item, location);
  if (!point) return undefined;
  for (const child of inPaintOrder(childrenOf(item)).toReversed()) {
    const hits = hitTest(child.item, { x: point.x - child.x, y: point.y - child.y });
    if (hits) return hits;
  }
  return undefined;
}

/**
 * The hits of an event that names an element but no place: one from the keyboard, a screen reader
 * or a test. It counts as a touch in the middle of that element, whatever lies over it.
 */
export function hitByKey(item: Item, key: ItemKey): Hit[] | undefined {
  // A link's element lies in its text, so its own group has no key.
  if ((keyOfItem(item) ?? responderOf(item)) === key) return hitMiddle(item);
  for (const child of childrenOf(item)) {
    const hits = hitByKey(child.item, key);
    const inner = hits?.at(-1)?.location;
    if (!hits || !inner) continue;
    const point = { x: inner.x + child.x, y: inner.y + child.y };
    return [...hits, { item, location: fromContent(item, point) }];
  }
  return undefined;
}

function hitMiddle(item: Item): Hit[] {
  const location = centerOf(rectAt(ORIGIN, item.size));
  const own = { item, location };
  if (item.kind !== 'group' || (item.responder && item.element)) return [own];
  const [only, second] = item.children;
  return hitTest(item, location) ?? (only && !second ? [...hitMiddle(only.item), own] : [own]);
}
