import {
  compact,
  intersectRect,
  ORIGIN,
  projectRect,
  rectAt,
  transformRect,
  type Rect,
  type Size,
} from '../values/index.js';
import { drawings } from './drawings.js';
import { filteredBounds } from './filters.js';
import type { Child, GroupEffects, GroupItem, GroupTraits, Item, ItemKey } from './items.js';
import { sweptByPin } from './scroll-item.js';

export const child = (item: Item, x = 0, y = 0, z = 0): Child => ({ item, x, y, z });

export function group(size: Size, children: readonly Child[], traits?: GroupTraits): GroupItem {
  const bounds = boundsOf(size, children);
  children = compact(children);
  const hasTimelines = children.some(hasTimeline);
  if (!traits) return { kind: 'group', size, bounds, children, hasTimelines };
  if (traits.mask) drawings.areUsed = true;
  return {
    kind: 'group',
    size,
    bounds: shownBounds(bounds, size, traits),
    children,
    hasTimelines:
      hasTimelines || (traits.transformTimeline ?? traits.opacityTimeline) !== undefined,
    ...traits,
  };
}

/** Whether a child, or anything in it, changes over time. */
export function hasTimeline({ item, shift }: Child): boolean {
  if (shift) return true;
  if (item.kind === 'group') return item.hasTimelines;
  if (item.kind === 'scroll') return item.content !== undefined && hasTimeline(item.content);
  return item.kind === 'shape' && item.paintTimeline !== undefined;
}

function shownBounds(bounds: Rect, size: Size, effects: GroupEffects): Rect {
  const { transform, projection, pin, clip, filter } = effects;
  if (transform) return transformRect(bounds, transform);
  if (projection) return projectRect(bounds, projection);
  if (pin) return sweptByPin(bounds, pin);
  if (filter) return filteredBounds(bounds, filter);
  if (!clip) return bounds;
  return intersectRect(bounds, clip === 'rectangle' ? rectAt(ORIGIN, size) : clip.boundingRect);
}

/** A group around one item, or around nothing. */
export const wrap = (size: Size, item: Item | undefined, traits: GroupTraits): GroupItem =>
  group(size, item ? [child(item)] : [], traits);

/** The frame and whatever reaches out of it, before any effect. */
export function boundsOf(size: Size, children: readonly Child[]): Rect {
  let left = 0;
  let top = 0;
  let { width: right, height: bottom } = size;
  for (const { item, x, y } of children) {
    const { bounds } = item;
    left = Math.min(left, x + bounds.x);
    top = Math.min(top, y + bounds.y);
    right = Math.max(right, x + bounds.x + bounds.width);
    bottom = Math.max(bottom, y + bounds.y + bounds.height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The key of an item that may get an element. */
export const keyOfItem = (item: Item): ItemKey | undefined =>
  item.kind === 'group' ? (item.element?.key ?? item.key) : item.key;

export const hasOwnPaintOrder = (children: readonly Child[]): boolean =>
  children.some(({ z }) => z !== 0);

export const inPaintOrder = (children: readonly Child[]): readonly Child[] =>
  hasOwnPaintOrder(children) ? children.toSorted((a, b) => a.z - b.z) : children;

/** The children as one item, which is a group only if it has to be. */
export function leastGroup(size: Size, children: readonly Child[]): Item | undefined {
  const only = children[0];
  if (!only) return undefined;
  return children.length === 1 && only.x === 0 && only.y === 0 && !only.shift
    ? only.item
    : group(size, children);
}
