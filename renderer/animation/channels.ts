import { reduceMotionKey } from '../environment/keys.js';
import type { Layer } from '../layout/layer.js';
import type { Paint } from '../values/paint.js';
import { isPaint, paintLike } from './alike-paints.js';
import type { Animation } from './animation.js';
import type { Run } from './animator.js';
import { difference, subtract } from './interpolate.js';

interface Motion extends Run {
  readonly amounts: readonly number[];
}

/** `'motion'` is left out for those who have asked for less of it. `'fade'` never is. */
export type ChangeKind = 'motion' | 'fade';

/**
 * The values that a layer has painted, by name, and how far each still lags behind its target.
 * Each change adds a lag of its own that dies away, so an interrupted spring keeps its velocity.
 */
export class Channels {
  private readonly targets: Record<string, unknown> = {};
  private motions: Map<string, Motion[]> | undefined = undefined;

  /** What to paint now. */
  follow<T>(layer: Layer, name: string, target: T, kind: ChangeKind): T {
    const last = this.targets[name] as T | undefined;
    this.targets[name] = target;
    const mayMove = layer.node.tree.animator.isListening || this.moves(name);
    if (kind === 'fade' && mayMove && isPaint(last) && isPaint(target)) {
      return this.followPaint(layer, name, last, target) as T;
    }
    return this.between(layer, name, last, target, kind);
  }

  /** While it moves, a paint has the parts of both ends: a colour is then a gradient of one colour. */
  private followPaint(layer: Layer, name: string, last: Paint, target: Paint): Paint {
    let from = paintLike(last, target);
    const lag = from === last ? undefined : this.lag(layer, name);
    if (lag) {
      // The motions so far have the old parts, so the new one takes over from what is shown.
      from = paintLike(subtract(last, lag), target);
      this.stop(name);
    }
    const to = paintLike(target, last);
    const shown = this.between(layer, name, from, to, 'fade');
    if (!this.moves(name)) return target;
    this.targets[name] = to;
    return shown;
  }

  /** The same for a value whose last target is known. `painter` paints again while it moves. */
  between<T>(
    layer: Layer,
    name: string,
    last: T | undefined,
    target: T,
    kind: ChangeKind,
    painter = layer,
  ): T {
    const { animator } = layer.node.tree;
    if (last !== undefined && last !== target && (animator.isListening || this.moves(name))) {
      const isAllowed = kind === 'fade' || !layer.environment.get(reduceMotionKey);
      const amounts = difference(last, target);
      if (!amounts) this.motions?.delete(name);
      else if (amounts.some((amount) => Math.abs(amount) > 1e-9)) {
        this.add(layer, name, amounts, isAllowed ? animator.animationFor(layer) : null);
      }
    }
    const lag = this.lag(layer, name);
    if (!lag) return target;
    animator.keepMoving(painter);
    return subtract(target, lag);
  }

  moves(name: string): boolean {
    return this.motions?.has(name) ?? false;
  }

  stop(name: string): void {
    this.motions?.delete(name);
  }

  /** Adds a lag. An endless one that was running ends here, with no jump if this one is animated. */
  add(layer: Layer, name: string, amounts: readonly number[], animation: Animation | null): void {
    const { animator } = layer.node.tree;
    const motions: Motion[] = [];
    let total = amounts;
    for (const motion of this.motions?.get(name) ?? []) {
      const left = 1 - animator.progress(motion);
      if (motion.curve.duration < Infinity) motions.push(motion);
      else total = total.map((amount, index) => amount + (motion.amounts[index] ?? 0) * left);
    }
    if (animation) motions.push({ ...animator.start(animation), amounts: total });
    if (motions.length > 0) (this.motions ??= new Map()).set(name, motions);
    else this.motions?.delete(name);
  }

  /** How far each number of a value is from its target, if it is moving. */
  lag(layer: Layer, name: string): number[] | undefined {
    const all = this.motions?.get(name);
    if (!all) return undefined;
    const { animator } = layer.node.tree;
    const isRunning = (motion: Motion) => !animator.isOver(motion);
    const running = all.every(isRunning) ? all : all.filter(isRunning);
    if (running.length === 0) {
      this.motions?.delete(name);
      return undefined;
    }
    if (running.length < all.length) this.motions?.set(name, running);
    let lag: number[] | undefined;
    for (const motion of running) {
      const left = 1 - animator.progress(motion);
      const others = lag;
      lag = motion.amounts.map((amount, index) => (others?.[index] ?? 0) + amount * left);
    }
    return lag;
  }
}
