import {
  chainProjections,
  IDENTITY,
  moveRect,
  ORIGIN,
  projectRect,
  rectAt,
  unionRect,
  type Rect,
} from '../values/index.js';
import type { Child, Item } from './items.js';
import { measureCorners, measurePoint, periodFrom, sample } from './samples.js';
import { Timeline } from './timeline.js';

function valuesOf<T>(timeline: Timeline<T>, measure: (value: T) => readonly number[]): T[] {
  const { time, loop } = timeline;
  const starts = loop && loop.from > time ? [time, loop.from] : [time];
  // To the nearest few points, which is near enough for a box around them.
  const roughly = (value: T) => measure(value).map((number) => number / 8);
  return starts.flatMap((start) =>
    sample(timeline, periodFrom(timeline, start), roughly).map(({ value }) => value),
  );
}

/** All that a rectangle in a child passes over, in the child's parent. */
export function sweptBy({ x, y, shift }: Child, rect: Rect): Rect {
  if (!shift) return moveRect(rect, x, y);
  return valuesOf(shift, measurePoint)
    .map((by) => moveRect(rect, x - shift.now.x + by.x, y - shift.now.y + by.y))
    .reduce(unionRect);
}

const known = new WeakMap<Item, Rect>();

/** An item's bounds, and all that they will come to hold as it moves. */
export function reachOf(item: Item): Rect {
  if (item.kind !== 'group' || !item.hasTimelines || item.clip) return item.bounds;
  let reach = known.get(item);
  if (!reach) {
    const content = item.children.reduce(
      (all, each) => unionRect(all, sweptBy(each, reachOf(each.item))),
      rectAt(ORIGIN, item.size),
    );
    const transforms = item.transformTimeline
      ? valuesOf(item.transformTimeline, measureCorners(content))
      : [item.projection ?? item.transform ?? IDENTITY];
    reach = transforms.reduce(
      (all, each) => unionRect(all, projectRect(content, chainProjections(each))),
      item.bounds,
    );
    known.set(item, reach);
  }
  return reach;
}
