import { largest } from '../values/index.js';
import type { Animated } from './animator.js';
import { clock, sleep } from './clock.js';

/** Ends that lie within this many seconds of each other share a frame. */
const NEAR_ENDS = 0.1;

/** How often, in seconds, it is asked whether what moves for ever can still be seen. */
const SIGHT_INTERVAL = 0.2;

export interface FrameLoopOwner {
  /** Makes a frame. */
  refresh(): void;
  isOnScreen(subjects: Iterable<Animated>): boolean;
}

/** Asks for frames: each one, or only those in which something that the compositor plays ends. */
export class FrameLoop {
  private cancel: (() => void) | undefined;
  private seenAt: number | undefined;

  constructor(private readonly owner: FrameLoopOwner) {}

  requestNext(): void {
    this.cancel = clock().requestFrame(() => this.owner.refresh());
  }

  /** Asks for a frame when the first of some animations ends, or when a completion is due. */
  requestAtEnd(ends: readonly number[], due: readonly number[]): void {
    const first = smallest(ends);
    const wake = Math.min(
      largest(
        ends.filter((end) => end <= first + NEAR_ENDS),
        first,
      ),
      smallest(due),
    );
    if (wake === Infinity) return;
    this.cancel = sleep(wake - clock().now(), () => this.owner.refresh());
  }

  /** To look costs a layout of the page, so what was seen a moment ago counts as seen. */
  canSee(subjects: Iterable<Animated>, now: number): boolean {
    this.seenAt ??= now;
    if (now - this.seenAt < SIGHT_INTERVAL) return true;
    if (!this.owner.isOnScreen(subjects)) return false;
    this.seenAt = now;
    return true;
  }

  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
  }
}

const smallest = (times: readonly number[]) => times.reduce((a, b) => Math.min(a, b), Infinity);
