import { Timeline, type Timing } from '../display/index.js';
import type { Environment } from '../values/index.js';
import type { Animation } from './animation.js';
import { clock, isRealTime } from './clock.js';
import { progressOf, type Curve } from './curves.js';
import { FrameLoop, type FrameLoopOwner } from './frame-loop.js';
import { MovingSubjects } from './moving-subjects.js';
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
  /** Whether a painter hands timelines to the browser, which plays them with no further frames. */
  hasCompositor = false;
  /** Whether that painter shows a view in another way while it moves. If not, no frame has to end a timeline. */
  repaintsAtRest = false;
  /** Whether a view in the tree has rendered itself again and again, to animate. */
  hasRepeaters = false;
  /** Whether any subject in the tree has `adjustAnimation`. */
  hasAdjusters = false;
  /** Whether one of them may animate a change in this frame that has no animation of its own. */
  isAdjusting = false;
  private open: Held | undefined;
  private closed: Held[] = [];
  private readonly subjects = new MovingSubjects();
  /** When the changes end that have something painted at a new size in each frame. */
  private readonly resizeEnds = new Set<number>();
  private hasNewResize = false;
  private readonly loop: FrameLoop;
  private lastClock = clock();
  /** When the last animation that ends does so. */
  private lastEnd = -Infinity;
  private didMove = false;

  constructor(owner: FrameLoopOwner) {
    this.loop = new FrameLoop(owner);
  }

  /** Whether a change that is painted now could be animated. */
  get isListening(): boolean {
    return this.open !== undefined || this.triggers.size > 0 || this.isAdjusting;
  }

  get isMoving(): boolean {
    return this.subjects.needFrames || this.isPlaying;
  }

  /** Whether something may go on for ever. */
  get mayBeEndless(): boolean {
    return (
      this.hasRepeaters ||
      this.subjects.hasLoops ||
      (this.subjects.needFrames && this.now >= this.lastEnd)
    );
  }

  /** Whether the screen has moved on since the last frame. */
  get isPlaying(): boolean {
    return this.subjects.arePlayed;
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

  /** Asks for `painter` to be painted again in the next frame. What is no longer shown stops asking. */
  keepMoving(subject: Animated, painter = subject): void {
    this.subjects.addStepped(subject, painter);
  }

  /**
   * Hands a timeline to the compositor, where there is one. The subject must put what this returns
   * in its item. Elsewhere that stands still, and the subject is painted again in the next frame.
   */
  play<T>(subject: Animated, timeline: Timeline<T>): Timeline<T> {
    const { end } = timeline;
    if (!this.usesCompositor || (end === Infinity && this.isUnseen))
      return this.step(subject, timeline);
    this.subjects.addPlayed(subject, end);
    if (this.repaintsAtRest) this.repaintAfter(timeline);
    return timeline;
  }

  /** Asks for a frame when a timeline ends, for a subject that then changes in more than that. */
  repaintAfter({ end }: Timing): void {
    if (end > this.now) this.subjects.frameTimes.add(end);
  }

  /** The same as `play`, for a move. One that comes with a resize keeps in step with that, or edges would waver. */
  playMove<T>(subject: Animated, timeline: Timeline<T>, painter = subject): Timeline<T> {
    if (!this.resizeEnds.has(timeline.end)) return this.play(painter, timeline);
    return this.step(subject, timeline, painter);
  }

  /** For a subject that is painted at a new size in each frame, until a time. */
  keepResizing(subject: Animated, end: number): void {
    this.keepMoving(subject);
    this.hasNewResize ||= !this.resizeEnds.has(end);
    this.resizeEnds.add(end);
  }

  /** Call after painting. Returns whether that has to be done again, since a resize has begun. */
  takeBackMoves(): boolean {
    const isNeeded = this.hasNewResize && this.isPlaying;
    this.hasNewResize = false;
    if (isNeeded) this.subjects.repaint(false);
    return isNeeded;
  }

  /** Whether `play` can hand anything on. A test's clock has no hold on the compositor. */
  get usesCompositor(): boolean {
    return this.hasCompositor && isRealTime();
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

  /**
   * Reads the clock, and has all that moves painted anew. A frame in which nothing has changed
   * keeps the loops that the compositor plays, or a long list of them would never be done.
   */
  advance({ keepsLoops = false } = {}): void {
    const now = this.isStill ? 0 : clock().now();
    // A frame's time lies a little before that of a change made just earlier.
    this.now = this.lastClock === clock() ? Math.max(this.now, now) : now;
    this.subjects.repaint(keepsLoops && this.usesCompositor);
    this.lastClock = clock();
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

    for (const end of this.resizeEnds) {
      if (end <= this.now || !this.subjects.needFrames) this.resizeEnds.delete(end);
    }

    this.stop();
    this.didMove = !this.isStill && (this.isMoving || this.closed.length > 0);
    if (!this.didMove) return;
    if (this.needsEachFrame()) this.loop.requestNext();
    else
      this.loop.requestAtEnd(
        [...this.subjects.frameTimes],
        this.closed.map(({ endsAt }) => endsAt),
      );
  }

  stop(): void {
    this.loop.stop();
    this.didMove = false;
  }

  /** A Host that goes must not keep a completion waiting that others share. */
  dispose(): void {
    this.stop();
    this.close();
    for (const { release } of this.closed.splice(0)) release();
  }

  private needsEachFrame(): boolean {
    const { subjects, now } = this;
    const isEndless = now >= this.lastEnd && this.closed.length === 0;
    if (!this.usesCompositor) return !(isEndless && this.isUnseen && isRealTime());
    if (!subjects.needFrames) return false;
    return !isEndless || (!this.isUnseen && this.loop.canSee(subjects.stepped, now));
  }

  private step<T>(subject: Animated, timeline: Timeline<T>, painter = subject): Timeline<T> {
    this.keepMoving(subject, painter);
    return Timeline.still(timeline.now);
  }
}
