import type { Environment } from '../values/index.js';
import type { Animation } from './animation.js';
import { clock, isRealTime } from './clock.js';
import { progressOf, type Curve } from './curves.js';
import type { Transaction } from './transaction.js';

/** Something that is painted, inside something else. */
export interface Animated {
  readonly parent: Animated | undefined;
  readonly environment: Environment;
  repaint(): void;
  /** Changes the animation of all inside it. */
  adjustAnimation?(animation: Animation | null): Animation | null;
}

/** One run of an animation. */
export interface Run {
  readonly curve: Curve;
  readonly start: number;
}

interface Held {
  readonly transaction: Transaction;
  readonly release: () => void;
  /** When the last motion that it started in this tree ends. */
  endsAt: number;
}

/** The time, and the changes that are to be animated, in one tree. Its loop runs only while needed. */
export class Animator {
  now = 0;
  /** The `animation` modifiers that have seen a new value since the last frame. */
  readonly triggers = new Map<Animated, Animation | null>();
  /** Whether a view that has not been painted yet might animate what its `onAppear` changes. */
  needsStartingPoint = false;
  /** For a picture: time does not pass, and each animation is over as it starts. */
  isStill = false;
  /** For a tree that nobody sees. In real time it makes no frames for an endless animation, unless it is read. */
  isUnseen = false;
  /** Whether any subject in the tree has `adjustAnimation`. */
  hasAdjusters = false;
  /** Whether one of them may animate a change in this frame that has no animation of its own. */
  isAdjusting = false;
  private open: Held | undefined;
  private closed: Held[] = [];
  private moving = new Set<Animated>();
  private cancelFrame: (() => void) | undefined;
  private lastClock = clock();
  /** When the last animation that ends does so. */
  private lastEnd = -Infinity;
  private didMove = false;

  constructor(private readonly onFrame: () => void) {}

  /** Whether a change that is painted now could be animated. */
  get isListening(): boolean {
    return this.open !== undefined || this.triggers.size > 0 || this.isAdjusting;
  }

  get isMoving(): boolean {
    return this.moving.size > 0;
  }

  /** Whether anything moved in the last frame, or may start to in this one. */
  get isActive(): boolean {
    return this.isListening || this.didMove;
  }

  /** The animation for a change: that of the nearest modifier that fired, or the transaction's. */
  animationFor(subject: Animated | undefined): Animation | null {
    const mayDiffer = this.triggers.size > 0 || (this.hasAdjusters && this.isListening);
    for (let each = mayDiffer ? subject : undefined; each; each = each.parent) {
      if (each.adjustAnimation) return each.adjustAnimation(this.animationFor(each.parent));
      const animation = this.triggers.get(each);
      if (animation !== undefined) return animation;
    }
    return this.open?.transaction.animation ?? null;
  }

  start(animation: Animation): Run {
    const { curve } = animation;
    if (this.isStill) return { curve, start: -Infinity };
    if (this.open) this.open.endsAt = Math.max(this.open.endsAt, this.now + curve.duration);
    if (curve.duration < Infinity) this.lastEnd = Math.max(this.lastEnd, this.now + curve.duration);
    return { curve, start: this.now };
  }

  progress({ curve, start }: Run): number {
    return progressOf(curve, this.now - start);
  }

  isOver({ curve, start }: Run): boolean {
    return this.now - start >= curve.duration - 1e-9;
  }

  /** Asks to be painted again in the next frame. What is no longer shown stops asking. */
  keepMoving(subject: Animated): void {
    this.moving.add(subject);
  }

  begin(transaction: Transaction): void {
    this.close();
    this.open = { transaction, release: transaction.hold(), endsAt: -Infinity };
  }

  close(): void {
    const { open } = this;
    this.open = undefined;
    if (!open?.transaction.completion || open.endsAt === Infinity) return;
    if (open.endsAt > this.now) this.closed.push(open);
    else open.release();
  }

  /** Reads the clock, and has all that moves painted anew. */
  advance(): void {
    const now = this.isStill ? 0 : clock().now();
    // A frame's time lies a little before that of a change made just earlier.
    this.now = this.lastClock === clock() ? Math.max(this.now, now) : now;
    this.lastClock = clock();
    for (const subject of this.moving) subject.repaint();
    this.moving.clear();
  }

  /** The completions that are due. */
  takeCompletions(): (() => void)[] {
    const due = this.closed.filter(({ endsAt }) => endsAt <= this.now + 1e-9);
    this.closed = this.closed.filter((entry) => !due.includes(entry));
    return due.map(({ release }) => release);
  }

  endFrame(): void {
    this.close();
    this.needsStartingPoint = this.isAdjusting = false;
    this.triggers.clear();

    this.stop();
    this.didMove = !this.isStill && (this.isMoving || this.closed.length > 0);
    const isEndless = this.now >= this.lastEnd && this.closed.length === 0;
    if (this.didMove && !(isEndless && this.isUnseen && isRealTime()))
      this.cancelFrame = clock().requestFrame(this.onFrame);
  }

  stop(): void {
    this.cancelFrame?.();
    this.cancelFrame = undefined;
    this.didMove = false;
  }

  /** A Host that goes must not keep a completion waiting that others share. */
  dispose(): void {
    this.stop();
    this.close();
    for (const { release } of this.closed.splice(0)) release();
  }
}
