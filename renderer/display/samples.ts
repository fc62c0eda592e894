import {
  at,
  chainProjections,
  clamp,
  cornersOf,
  projectPoint,
  type Point,
  type Rect,
  type Transform,
} from '../values/index.js';
import { Timeline, type Timing } from './timeline.js';

/** One point of a timeline. Between two that follow each other, it runs straight. */
export interface Sample<T> {
  readonly time: number;
  readonly value: T;
}

/** A stretch of time, in seconds. */
export interface Period {
  readonly start: number;
  readonly end: number;
  readonly repeats: boolean;
}

/** A timeline that is longer, and is no loop, is played in pieces of so many seconds. */
const LONGEST_PIECE = 10;

/** No curve turns twice within so many seconds, so the middle of a step tells how straight it is. */
const LONGEST_STEP = 0.1;

/** A jump takes this long, which is less than any frame. */
const SHORTEST_STEP = 0.004;

/** How far a straight line may stray from the truth, in the units of `measure`. */
const STRAY = 0.3;

/** The part of a timeline to play from some time on: one round of its loop, or what is left. */
export function periodFrom({ end, loop }: Timing, time: number): Period {
  if (loop && time >= loop.from) {
    const start = time - ((time - loop.from) % loop.period);
    return { start, end: start + loop.period, repeats: true };
  }
  return { start: time, end: Math.min(loop?.from ?? end, time + LONGEST_PIECE), repeats: false };
}

/** As few samples as keep close to a timeline. `measure` gives a value's numbers, in points or the like. */
export function sample<T>(
  { at }: Timeline<T>,
  { start, end, repeats }: Period,
  measure: (value: T) => readonly number[],
): Sample<T>[] {
  // A loop may jump between its rounds, and its ends must lie on the right sides of that.
  const margin = repeats ? 1e-6 : 0;
  const take = (time: number) => {
    const value = at(clamp(time, start + margin, end - margin));
    return { time, value, numbers: measure(value) };
  };
  type Measured = ReturnType<typeof take>;
  const isOnLine = (from: Measured, point: Measured, to: Measured, stray: number) => {
    const share = (point.time - from.time) / (to.time - from.time);
    return point.numbers.every((number, index) => {
      const first = from.numbers[index] ?? 0;
      const last = to.numbers[index] ?? 0;
      return Math.abs(first + (last - first) * share - number) <= stray;
    });
  };

  const samples = [take(start)];
  const reach = (from: Measured, to: Measured) => {
    const step = to.time - from.time;
    const middle = step > SHORTEST_STEP ? take(from.time + step / 2) : undefined;
    const isStraight = (point: Measured) => isOnLine(from, point, to, STRAY);
    // An S-shaped stretch has its middle on the line.
    if (
      middle &&
      !(step <= LONGEST_STEP && isStraight(middle) && isStraight(take(from.time + step / 5)))
    ) {
      reach(from, middle);
      reach(middle, to);
      return;
    }
    const before = samples.at(-2);
    if (before && isOnLine(before, from, to, 1e-3)) samples.pop();
    samples.push(to);
  };
  reach(samples[0] ?? take(start), take(end));
  return samples;
}

export const measurePoint = ({ x, y }: Point): number[] => [x, y];

/** Where a transform takes the corners of a rectangle. */
export const measureCorners = (rect: Rect) => (transform: Transform) => {
  const projection = chainProjections(transform);
  return cornersOf(rect).flatMap((corner) => measurePoint(projectPoint(corner, projection)));
};

/** Ends samples where the rest of their way is too little to see, as most of a spring's is. */
export function withoutTail<T>(
  samples: readonly Sample<T>[],
  measure: (value: T) => readonly number[],
): Sample<T>[] {
  const { value: last } = at(samples, samples.length - 1);
  const target = measure(last);
  const isAway = ({ value }: Sample<T>) =>
    measure(value).some((number, index) => Math.abs(number - at(target, index)) > STRAY);
  const count = clamp(samples.findLastIndex(isAway) + 1, 1, samples.length - 1);
  return [...samples.slice(0, count), { time: at(samples, count).time, value: last }];
}
