import { reduceMotionKey, type Paint } from '../values/index.js';
import { paintLike } from './alike-paints.js';
import type { Animation } from './animation.js';
import { Animator, type Animated, type Run } from './animator.js';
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

  /** While it moves, a paint has the parts of both ends, and so has the `target` to go on from. */
  followPaint(subject: Animated, name: string, last: Paint, target: Paint) {
    let from = paintLike(last, target);
    const lag = from === last ? undefined : this.lag(name);
    if (lag) {
      // The lags so far have the old parts, so the new one takes over from what is shown.
      from = paintLike(subtract(last, lag), target);
      this.stop(name);
    }
    const to = paintLike(target, last);
    const shown = this.follow(subject, name, from, to, 'fade');
    return this.moves(name) ? { shown, target: to } : { shown: target, target };
  }

  /** What to paint now for a value whose target was `last`. `painter` paints again while it moves. */
  follow<T>(
    subject: Animated,
    name: string,
    last: T | undefined,
    target: T,
    kind: ChangeKind,
    painter = subject,
  ): T {
    const { animator } = this;
    if (last !== undefined && last !== target) {
      const isAllowed = kind === 'fade' || !subject.environment.get(reduceMotionKey);
      const amounts = difference(last, target);
      if (!amounts) this.stop(name);
      else if (amounts.some((amount) => Math.abs(amount) > 1e-9)) {
        this.add(name, amounts, isAllowed ? animator.animationFor(subject) : null);
      }
    }
    const lag = this.lag(name);
    if (!lag) return target;
    animator.keepMoving(painter);
    return subtract(target, lag);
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
  lag(name: string): number[] | undefined {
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
    let lag: number[] | undefined;
    for (const each of running) {
      const left = 1 - animator.progress(each);
      const others = lag;
      lag = each.amounts.map((amount, index) => (others?.[index] ?? 0) + amount * left);
    }
    return lag;
  }
}
