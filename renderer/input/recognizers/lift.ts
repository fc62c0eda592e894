import type { Point } from '../../values/index.js';
import { callHandler } from '../call-handler.js';
import type { GestureKind } from '../gesture-part.js';
import { Recognizer } from '../recognizer.js';
import { SLOP, type Touch } from '../touch.js';

export interface LiftSettings {
  /** A finger has rested for long enough to take the view along, or has left it again. */
  readonly onReadyChanged: (isReady: boolean) => void;
  /** Is told where in the view the pointer went down. */
  readonly onLift: (grip: Point) => void;
  readonly onEnded: (isCancelled: boolean) => void;
}

/** How many seconds a finger must rest. One that moves sooner scrolls. */
const HOLD = 0.3;

/** Picks a view up, for drag and drop: at once with a mouse, and after a hold with a finger. */
export class LiftRecognizer extends Recognizer<LiftSettings> {
  private isReady = false;

  holdsBack(rival: GestureKind): boolean {
    return rival === 'drag' && this.isReady;
  }

  override keepsTouches(): boolean {
    return this.isReady;
  }

  down(touch: Touch): void {
    if (touch !== this.touches[0]) return;
    if (touch.canScroll) this.after(HOLD, () => this.getReady(touch));
    else this.getReady(touch);
  }

  move(touch: Touch): void {
    if (touch !== this.touches[0] || touch.travel <= SLOP) return;
    if (this.isReady) this.claim();
    else this.finish();
  }

  up(touch: Touch): void {
    if (touch !== this.touches[0]) return;
    const wasActive = this.state === 'active';
    this.state = 'possible';
    if (wasActive) callHandler(this.options.onEnded, false);
    this.finish();
  }

  begin(): void {
    const [touch] = this.touches;
    if (!touch) return;
    touch.isDragged = true;
    for (const other of touch.contenders) if (other !== this) other.finish();
    callHandler(this.options.onLift, this.entry.location);
  }

  protected override didFinish(wasActive: boolean): void {
    if (this.isReady && this.touches[0]?.canScroll) callHandler(this.options.onReadyChanged, false);
    if (wasActive) callHandler(this.options.onEnded, true);
  }

  private getReady(touch: Touch): void {
    this.isReady = true;
    for (const other of touch.contenders)
      if (other.entry.part.yieldsToDragAndDrop && other.state === 'possible') other.finish();
    if (touch.canScroll) callHandler(this.options.onReadyChanged, true);
  }
}
