import type { Layer } from '../layer.js';

/** Painting that is far out of sight, and can wait until the frame is on the screen. */
export class Backlog {
  /** Off where nobody would come back for the rest, as in tests. */
  isEnabled = false;
  /** Set while a frame has nothing new to show but more of this one layer's chunks. */
  soleTask: Layer | undefined = undefined;
  private allowance = 0;
  private hasSpare = false;
  private readonly waiting = new Set<Layer>();

  get isEmpty(): boolean {
    return this.waiting.size === 0;
  }

  /** Lets the next frame do this many chunks that are out of sight. */
  allow(chunks: number): void {
    this.allowance = chunks;
  }

  /** Asks to do a chunk now. If that is refused, the layer is painted again in the next frame. */
  claim(layer: Layer, isUpdate: boolean): boolean {
    // One update is always done, so that a single edit is complete in its own frame.
    const isFree = isUpdate && this.hasSpare;
    if (isFree) this.hasSpare = false;
    if (isFree || this.allowance-- > 0) return true;
    this.waiting.add(layer);
    return false;
  }

  /** Call before each frame: what waits may have been scrolled into sight. */
  wake(hasOtherChanges: boolean): void {
    const [first, second] = this.waiting;
    this.soleTask = hasOtherChanges || second ? undefined : first;
    this.hasSpare = hasOtherChanges;
    for (const layer of this.waiting) layer.repaint();
    this.waiting.clear();
  }
}
