import type { Layer } from '../../renderer/layout/index.js';
import {
  clamp,
  ORIGIN,
  reduceMotionKey,
  type Point,
  type Size,
} from '../../renderer/values/index.js';
import { nearestAnchor, type ScrollTarget } from './scroll-geometry.js';

type Goal = (range: number, container: number) => number | undefined;
/** From 0 to 1, and `undefined` once the time is up. */
export type Progress = () => number | undefined;

const AXES = [
  ['x', 'width'],
  ['y', 'height'],
] as const;

/** Browsers stop scrolling at whole pixels, so within this an offset is at its anchor. */
const ROUNDING = 1;

/** A scroll view's offset, and where it goes while the content changes under it. */
export class ScrollPosition {
  offset: Point = ORIGIN;
  /** Whether the user has ever touched or scrolled it. */
  wasUsed = false;
  private range: Point = ORIGIN;
  /** The fractions of the range at which it starts, and stays until it is scrolled away. */
  private anchor: Point = ORIGIN;
  private readonly isAnchored = { x: true, y: true };
  /** Where each axis is headed. They last until the frame is complete, as estimates improve. */
  private goals: { x?: Goal; y?: Goal } = {};
  private glide: { progress: Progress; from: Point } | undefined;

  get canMove(): boolean {
    return this.range.x + this.range.y > 0;
  }

  get isGliding(): boolean {
    return this.glide !== undefined;
  }

  /** Whether the anchor decides where it goes, whatever happens to the views on the screen. */
  get isAtAnchor(): boolean {
    return this.isAnchored.x && this.isAnchored.y;
  }

  /** Follows the user. A leap to the end arrives there, even if the end turns out to be further. */
  moveTo(offset: Point, container: Size): void {
    for (const [axis, side] of AXES) {
      const hasLeapt = offset[axis] - this.offset[axis] > container[side];
      this.goals[axis] = hasLeapt && offset[axis] >= this.range[axis] ? (end) => end : undefined;
      this.noteRest(axis, offset[axis]);
    }
    this.offset = offset;
    this.wasUsed = true;
    this.glide = undefined;
  }

  aimAt(target: ScrollTarget): void {
    for (const [axis, side] of AXES) {
      let fraction = target.anchor?.[axis];
      this.goals[axis] = (_, container) => {
        const rect = target.rect();
        fraction ??= rect && nearestAnchor(rect[axis], rect[side], this.offset[axis], container);
        if (!rect || fraction === undefined) return undefined;
        return rect[axis] + (rect[side] - container) * fraction;
      };
    }
  }

  /** Makes the way to the goal or the anchor gradual, or with no `progress`, immediate. */
  glideBy(progress: Progress | undefined): void {
    this.glide = progress && { progress, from: this.offset };
  }

  /** Whether a new range takes the offset along. */
  isCarriedBy(range: Point): boolean {
    return AXES.some(
      ([axis]) =>
        this.isAnchored[axis] && this.anchor[axis] > 0 && range[axis] !== this.range[axis],
    );
  }

  arrive(): void {
    if (!this.glide) this.goals = {};
  }

  /**
   * Returns whether the offset had to change.
   * @param shift How far the views on the screen have moved in the content.
   */
  update(range: Point, container: Size, anchor: Point, shift: Point): boolean {
    const next = { ...this.offset };
    const progress = this.glide?.progress();
    if (progress === undefined) this.glide = undefined;
    this.range = range;
    this.anchor = anchor;
    for (const [axis, side] of AXES) {
      const wanted = this.goals[axis]?.(range[axis], container[side]);
      const aim = wanted ?? (this.isAnchored[axis] ? anchor[axis] * range[axis] : undefined);
      const goal = clamp(aim ?? next[axis] + shift[axis], 0, range[axis]);
      const from = aim === undefined ? goal : (this.glide?.from[axis] ?? goal);
      next[axis] = clamp(from + (goal - from) * (progress ?? 1), 0, range[axis]);
      this.noteRest(axis, goal);
    }
    const hasChanged = next.x !== this.offset.x || next.y !== this.offset.y;
    this.offset = next;
    return hasChanged;
  }

  private noteRest(axis: 'x' | 'y', offset: number): void {
    this.isAnchored[axis] = Math.abs(offset - this.anchor[axis] * this.range[axis]) < ROUNDING;
  }
}

/** The progress of the animation that the present change in a layer has, if it has one. */
export function startGlide(layer: Layer): Progress | undefined {
  const { animator } = layer.node.tree;
  const animation = layer.environment.get(reduceMotionKey) ? null : animator.animationFor(layer);
  if (!animation) return undefined;
  const run = animator.start(animation);
  return () => (animator.isOver(run) ? undefined : animator.progress(run));
}
