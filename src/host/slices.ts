import { clamp } from '../../renderer/values/numbers.js';

/** The milliseconds that a slice aims at. That leaves room for a collection within a frame. */
const TARGET = 4;
const MOST_PIECES = 32;

/** Works a backlog off in short tasks, each as large as the speed of the last allows. */
export class Slices {
  private pieces = 1;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly work: (pieces: number) => void) {}

  schedule(): void {
    if (this.timer !== undefined) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      const start = performance.now();
      this.work(Math.floor(this.pieces));
      const affordable = (Math.floor(this.pieces) * TARGET) / (performance.now() - start);
      this.pieces = clamp(affordable, 1, Math.min(this.pieces + 1, MOST_PIECES));
    });
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
