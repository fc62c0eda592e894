import { clamp, type Point, type Transform } from '../values/index.js';
import { child } from './build.js';
import type { Child, Item } from './items.js';
import { Timeline } from './timeline.js';

/** Two moves at once. */
export const addShifts = (a: Timeline<Point> | undefined, b: Timeline<Point>): Timeline<Point> =>
  a ? a.combine(b, (first, second) => ({ x: first.x + second.x, y: first.y + second.y })) : b;

/** A child, moved from its place by an amount that may change over time. */
export function shifted({ item, x, y, z, shift }: Child, by: Timeline<Point>): Child {
  const moved = child(item, x + by.now.x, y + by.now.y, z);
  const whole = by.ifMoving ? addShifts(shift, by) : shift;
  return whole ? { ...moved, shift: whole } : moved;
}

/** The traits of a group with an opacity that may change over time. */
export function fading(timeline: Timeline<number>) {
  const opacity = timeline.map((value) => clamp(value, 0, 1));
  return { opacity: opacity.now, opacityTimeline: opacity.ifMoving };
}

/** The effect of a group with a transform that may change over time. */
export const transforming = (timeline: Timeline<Transform>) => ({
  transform: timeline.now,
  transformTimeline: timeline.ifMoving,
});

/** Whether an item itself turns, scales, fades or changes its colour over time. */
export const hasOwnTimeline = (item: Item): boolean =>
  item.kind === 'group'
    ? (item.transformTimeline ?? item.opacityTimeline) !== undefined
    : item.kind === 'shape' && item.paintTimeline !== undefined;
