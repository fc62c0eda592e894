import type { Animated } from './animator.js';

/** What was moving when it was last painted. What is no longer shown does not come back in here. */
export class MovingSubjects {
  /** Those that are moved frame by frame. */
  readonly stepped = new Set<Animated>();
  /** When frames are needed for those that the compositor plays. */
  readonly frameTimes = new Set<number>();
  private readonly painters = new Set<Animated>();
  private readonly loops = new Set<Animated>();
  private hasPlayed = false;

  get needFrames(): boolean {
    return this.stepped.size > 0;
  }

  get hasLoops(): boolean {
    return this.loops.size > 0;
  }

  get arePlayed(): boolean {
    return this.hasPlayed || this.hasLoops;
  }

  addStepped(subject: Animated, painter: Animated): void {
    this.stepped.add(subject);
    this.painters.add(painter);
  }

  addPlayed(painter: Animated, end: number): void {
    this.hasPlayed ||= end < Infinity;
    (end < Infinity ? this.painters : this.loops).add(painter);
  }

  repaint(keepsLoops: boolean): void {
    for (const painters of keepsLoops ? [this.painters] : [this.painters, this.loops]) {
      for (const painter of painters) painter.repaint();
      painters.clear();
    }
    this.stepped.clear();
    this.frameTimes.clear();
    this.hasPlayed = false;
  }
}
