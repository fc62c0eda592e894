/** From some time on, a timeline repeats itself. Both are in seconds. */
export interface Loop {
  readonly from: number;
  readonly period: number;
}

/** When a timeline comes to rest. One that never does may loop. */
export interface Timing {
  readonly end: number;
  readonly loop?: Loop | undefined;
}

/** The timing of what follows two timelines. */
export function jointTiming(a: Timing, b: Timing): Timing {
  const end = Math.max(a.end, b.end);
  const period = a.loop?.period ?? b.loop?.period;
  if (period === undefined) return { end };
  const settled = ({ end, loop }: Timing) => (loop?.period === period ? loop.from : end);
  const from = Math.max(settled(a), settled(b));
  return from < Infinity ? { end, loop: { from, period } } : { end };
}

/**
 * A value and all of its future, so that a painter can hand its animation to the browser.
 * Times are the clock's, in seconds.
 */
export class Timeline<T> implements Timing {
  readonly end: number;
  readonly loop: Loop | undefined;
  /** The value at `time`. */
  readonly now: T;

  constructor(
    readonly at: (time: number) => T,
    /** The time of the frame that it was made for. */
    readonly time: number,
    { end, loop }: Timing,
  ) {
    this.end = end;
    this.loop = loop;
    this.now = at(time);
  }

  static still<T>(value: T): Timeline<T> {
    return new Timeline(() => value, -Infinity, STILL);
  }

  /** Items hold only the timelines that move. */
  get ifMoving(): this | undefined {
    return this.end > -Infinity ? this : undefined;
  }

  /** The value that it comes to rest at. For one that never does, the value now. */
  get last(): T {
    return Number.isFinite(this.end) ? this.at(this.end) : this.now;
  }

  map<U>(change: (value: T) => U): Timeline<U> {
    return new Timeline((time) => change(this.at(time)), this.time, this);
  }

  combine<U, V>(other: Timeline<U>, join: (own: T, other: U) => V): Timeline<V> {
    const at = (time: number) => join(this.at(time), other.at(time));
    return new Timeline(at, Math.max(this.time, other.time), jointTiming(this, other));
  }
}

const STILL = { end: -Infinity };
