import { clamp } from '../../renderer/values/numbers.js';

/** The milliseconds that a slice aims at. That leaves room for a collection within a frame. */
const TARGET = 4;
const MOST_PIECES = 32;

/** A hidden tab paints no frames, so a slice waits for one no longer than this. */
const LONGEST_WAIT = 250;

/** Works a backlog off in short tasks, each as large as the speed of the last allows. */
export class Slices {
  private pieces = 1;
  private isWorking = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private frame: number | undefined;

  constructor(private readonly work: (pieces: number) => void) {}

  /** Asks for a slice. Unless a slice asks, the frame that was just made is painted first. */
  schedule(): void {
    if (this.timer !== undefined) return;
    this.timer = setTimeout(() => this.run(), this.isWorking ? 0 : LONGEST_WAIT);
    if (!this.isWorking) this.onFrame(() => this.onFrame(() => this.run()));
  }

  cancel(): void {
    clearTimeout(this.timer);
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.timer = this.frame = undefined;
  }

  private onFrame(callback: () => void): void {
    this.frame = requestAnimationFrame(callback);
  }

  private run(): void {
    this.cancel();
    const pieces = Math.floor(this.pieces);
    const start = performance.now();
    this.isWorking = true;
    try {
      this.work(pieces);
    } finally {
      this.isWorking = false;
    }
    const affordable = (pieces * TARGET) / (performance.now() - start);
    this.pieces = clamp(affordable, 1, Math.min(this.pieces + 1, MOST_PIECES));
  }
}
