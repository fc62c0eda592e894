import {
  boundsOfPoints,
  cornersOf,
  intersectRect,
  moveRect,
  ORIGIN,
  rectAt,
  type Rect,
} from '../values/index.js';
import type { GroupItem, Item } from './items.js';
import { fromContent } from './traverse.js';

const known = new WeakMap<Item, { bounds: Rect | undefined }>();

/** A box around the frames of all the views in an item that take input, if any does. */
export function respondingBounds(item: Item): Rect | undefined {
  if (item.kind !== 'group') return undefined;
  let entry = known.get(item);
  if (!entry) known.set(item, (entry = { bounds: findBounds(item) }));
  return entry.bounds;
}

function findBounds(item: GroupItem): Rect | undefined {
  if (item.responder) return item.element ? rectAt(ORIGIN, item.size) : item.bounds;
  const boxes = item.children.flatMap(({ item: inner, x, y }) => {
    const bounds = respondingBounds(inner);
    return bounds ? cornersOf(moveRect(bounds, x, y)) : [];
  });
  if (boxes.length === 0) return undefined;
  return intersectRect(boundsOfPoints(boxes.map((point) => fromContent(item, point))), item.bounds);
}
