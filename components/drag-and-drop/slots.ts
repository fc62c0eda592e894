// Where the items of a ForEach lie, and where they go to make way for one of them.
import {
  clamp,
  largest,
  ORIGIN,
  type Axis,
  type Point,
  type Rect,
} from '../../renderer/values/index.js';

/** The place of an item, before anything has made way. */
export interface Slot {
  readonly index: number;
  readonly frame: Rect;
}

const distanceTo = ({ x, y, width, height }: Rect, point: Point) =>
  Math.hypot(point.x - clamp(point.x, x, x + width), point.y - clamp(point.y, y, y + height));

export const nearestSlot = <Each extends Slot>(
  slots: readonly Each[],
  point: Point,
): Each | undefined =>
  slots.toSorted((a, b) => distanceTo(a.frame, point) - distanceTo(b.frame, point))[0];

/** The most that lie side by side, or 1 if all are on one line. */
export function itemsPerLine(slots: readonly Slot[]): number {
  const counts = new Map<number, number>();
  for (const { frame } of slots) {
    const line = Math.round(frame.y + frame.height / 2);
    counts.set(line, (counts.get(line) ?? 0) + 1);
  }
  return counts.size > 1 ? largest([...counts.values()], 1) : 1;
}

/**
 * How far a slot's item moves while `lifted` is held over `goal`. In a stack, items of any length close up.
 * Elsewhere they are of one size, and each takes the slot of its neighbour.
 */
export function shiftOf(
  own: Slot,
  lifted: Slot,
  goal: Slot,
  slots: readonly Slot[],
  axis: Axis | undefined,
): Point {
  const step = Math.sign(goal.index - lifted.index);
  const isPassed = (own.index - lifted.index) * step > 0 && (goal.index - own.index) * step >= 0;
  if (step === 0 || (own !== lifted && !isPassed)) return ORIGIN;
  const slotAt = (index: number) => slots.find((slot) => slot.index === index);
  if (!axis) {
    const { x, y } = (own === lifted ? goal : (slotAt(own.index - step) ?? own)).frame;
    return { x: x - own.frame.x, y: y - own.frame.y };
  }
  const [position, side] =
    axis === 'vertical' ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const [start, end] = [
    (slot: Slot) => slot.frame[position],
    (slot: Slot) => slot.frame[position] + slot.frame[side],
  ];
  // From right to left, a later item lies at a lower position.
  const isOnward = start(goal) > start(lifted);
  if (own === lifted)
    return { ...ORIGIN, [position]: isOnward ? end(goal) - end(own) : start(goal) - start(own) };
  const neighbour = slotAt(own.index - step);
  const gap = neighbour ? Math.max(start(own) - end(neighbour), start(neighbour) - end(own), 0) : 0;
  return { ...ORIGIN, [position]: (lifted.frame[side] + gap) * (isOnward ? -1 : 1) };
}
