import { ORIGIN, rectAt, type Rect } from '../values/geometry.js';
import {
  compose,
  IDENTITY,
  transformRect,
  translation,
  type Transform,
} from '../values/transform.js';
import { keyOfItem } from './build.js';
import type { Child, Item, ItemKey } from './items.js';
import { scrolledContent } from './scroll-item.js';

export function childrenOf(item: Item): readonly Child[] {
  if (item.kind === 'group') return item.children;
  const content = item.kind === 'scroll' ? scrolledContent(item) : undefined;
  return content ? [content] : [];
}

/** From the coordinates in which an item's children lie to its own. */
export function contentTransform(item: Item): Transform {
  if (item.kind !== 'group') return IDENTITY;
  const shift = item.pin?.shift();
  return shift ? translation(shift.x, shift.y) : (item.transform ?? IDENTITY);
}

/** The upright box around the item with a key, as it is shown in another item. */
export function frameByKey(item: Item, key: ItemKey, outer = IDENTITY): Rect | undefined {
  if (keyOfItem(item) === key) return transformRect(rectAt(ORIGIN, item.size), outer);
  const inner = compose(contentTransform(item), outer);
  for (const child of childrenOf(item)) {
    const frame = frameByKey(child.item, key, compose(translation(child.x, child.y), inner));
    if (frame) return frame;
  }
  return undefined;
}
