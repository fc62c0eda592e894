import { ORIGIN, type Point, type Size } from '../values/geometry.js';
import { clamp } from '../values/numbers.js';
import { nearestAnchor, type ScrollTarget } from './scroll-geometry.js';

/** Says where something in the content is now, from its top leading corner. */
export type Landmark = () => Point | undefined;

type Goal = (range: number, container: number) => number | undefined;

const AXES = [
  ['x', 'width'],
  ['y', 'height'],
] as const;

/** A scroll view's offset, and what it holds on to while the content changes under it. */
export class ScrollPosition {
  offset: Point = ORIGIN;
  /** Where each axis is headed. They last until the frame is complete, as estimates improve. */
  private goals: { x?: Goal; y?: Goal } = {};
  private glide: { progress: () => number | undefined; from: Point } | undefined;
  private landmarks: { find: Landmark; last: Point }[] = [];

  /** Follows the user. A leap to the end arrives there, even if the end turns out to be further. */
  moveTo(offset: Point, range: Point, container: Size): void {
    for (const [axis, side] of AXES) {
      const hasLeapt = offset[axis] - this.offset[axis] > container[side];
      this.goals[axis] = hasLeapt && offset[axis] >= range[axis] ? (end) => end : undefined;
    }
    this.offset = offset;
    this.glide = undefined;
  }

  get isGliding(): boolean {
    return this.glide !== undefined;
  }

  /** With `progress`, it gets there gradually. That gives `undefined` once the time is up. */
  aimAt(target: ScrollTarget, progress?: () => number | undefined): void {
    this.glide = progress && { progress, from: this.offset };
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

  /** Names something on the screen that must not seem to move. The first that survives counts. */
  holdOn(find: Landmark): void {
    const last = find();
    if (last) this.landmarks.push({ find, last });
  }

  letGo(): void {
    this.landmarks = [];
  }

  arrive(): void {
    if (!this.glide) this.goals = {};
  }

  /** Returns whether the offset had to change. */
  update(range: Point, container: Size): boolean {
    const moved = this.followLandmarks();
    const next = { ...this.offset };
    const progress = this.glide?.progress();
    if (progress === undefined) this.glide = undefined;
    for (const [axis, side] of AXES) {
      // At the very start, new rows push the others down, as they do in a page.
      const held = next[axis] > 0 ? next[axis] + moved[axis] : 0;
      const goal = clamp(this.goals[axis]?.(range[axis], container[side]) ?? held, 0, range[axis]);
      const from = this.goals[axis] ? (this.glide?.from[axis] ?? goal) : goal;
      next[axis] = clamp(from + (goal - from) * (progress ?? 1), 0, range[axis]);
    }
    const hasChanged = next.x !== this.offset.x || next.y !== this.offset.y;
    this.offset = next;
    return hasChanged;
  }

  private followLandmarks(): Point {
    let moved: Point | undefined;
    for (const landmark of this.landmarks) {
      const now = landmark.find();
      if (!now) continue;
      moved ??= { x: now.x - landmark.last.x, y: now.y - landmark.last.y };
      landmark.last = now;
    }
    return moved ?? ORIGIN;
  }
}
