import { jointTiming, Timeline, type Timing } from '../display/index.js';
import { reduceMotionKey, type Paint } from '../values/index.js';
import { paintLike } from './alike-paints.js';
import type { Animation } from './animation.js';
import { Animator, type Animated, type Run } from './animator.js';
import { progressOf } from './curves.js';
import { difference, subtract } from './interpolate.js';

interface Lag extends Run {
  readonly amounts: readonly number[];
}

/** `'motion'` is left out for those who have asked for less of it. `'fade'` never is. */
export type ChangeKind = 'motion' | 'fade';

/**
 * How far each of one thing's values, by name, still lags behind its target. Each change adds a lag
 * of its own that dies away, so an interrupted spring keeps its velocity.
 */
export class Channels {
  private readonly lags = new Map<string, Lag[]>();

  constructor(private readonly animator: Animator) {}

  get isStill(): boolean {
    return this.lags.size === 0;
  }

  /** Returns the target to go on from. While it moves, a paint has the parts of both ends. */
  followPaint(subject: Animated, name: string, last: Paint, target: Paint): Paint {
    let from = paintLike(last, target);
    const lag = from === last ? undefined : this.lag(name);
    if (lag) {
      // The lags so far have the old parts, so the new one takes over from what is shown.
      from = paintLike(subtract(last, lag.now), target);
      this.stop(name);
    }
    const to = paintLike(target, last);
    this.follow(subject, name, from, to, 'fade');
    return this.lag(name) ? to : target;
  }

  /** Notes the target of a value, which was `last`. If the change is animated, it lags behind. */
  follow<T>(
    subject: Animated,
    name: string,
    last: T | undefined,
    target: T,
    kind: ChangeKind,
  ): void {
    if (last === undefined || last === target) return;
    const isAllowed = kind === 'fade' || !subject.environment.get(reduceMotionKey);
    const amounts = difference(last, target);
    if (!amounts) this.stop(name);
    else if (amounts.some((amount) => Math.abs(amount) > 1e-9)) {
      this.add(name, amounts, isAllowed ? this.animator.animationFor(subject) : null);
    }
  }

  /** A value on its way to its target, if it is moving. */
  approach<T>(name: string, target: T): Timeline<T> | undefined {
    return this.lag(name)?.map((lag) => subtract(target, lag));
  }

  moves(name: string): boolean {
    return this.lags.has(name);
  }

  stop(name: string): void {
    this.lags.delete(name);
  }

  /** Adds a lag. An endless one that was running ends here, with no jump if this one is animated. */
  add(name: string, amounts: readonly number[], animation: Animation | null): void {
    const { animator } = this;
    const lags: Lag[] = [];
    let total = amounts;
    for (const lag of this.lags.get(name) ?? []) {
      const left = 1 - animator.progress(lag);
      if (lag.curve.duration < Infinity) lags.push(lag);
      else total = total.map((amount, index) => amount + (lag.amounts[index] ?? 0) * left);
    }
    if (animation) lags.push({ ...animator.start(animation), amounts: total });
    if (lags.length > 0) this.lags.set(name, lags);
    else this.stop(name);
  }

  /** How far each number of a value is from its target, if it is moving. */
  lag(name: string): Timeline<number[]> | undefined {
    const all = this.lags.get(name);
    if (!all) return undefined;
    const { animator } = this;
    const isRunning = (lag: Lag) => !animator.isOver(lag);
    const running = all.every(isRunning) ? all : all.filter(isRunning);
    if (running.length === 0) {
      this.stop(name);
      return undefined;
    }
    if (running.length < all.length) this.lags.set(name, running);
    const timing = running.map(timingOf).reduce(jointTiming);
    return new Timeline((time) => sumAt(running, time), animator.now, timing);
  }
}

const timingOf = ({ curve: { duration, loop }, start }: Run): Timing => ({
  end: start + duration,
  loop: loop && { ...loop, from: start + loop.from },
});

function sumAt(lags: readonly Lag[], time: number): number[] {
  let sum: number[] = [];
  for (const { curve, start, amounts } of lags) {
    // By the end, and not by the duration, so that rounding cannot leave the last keyframe short.
    const left = time >= start + curve.duration ? 0 : 1 - progressOf(curve, time - start);
    const others = sum;
    sum = amounts.map((amount, index) => (others[index] ?? 0) + amount * left);
  }
  return sum;
}
