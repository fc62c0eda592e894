import { callHandler } from '../call-handler.js';
import { Recognizer } from '../recognizer.js';
import type { Touch } from '../touch.js';

/** The seconds until the first repeat, and between the later ones. */
const DELAY = 0.5;
const INTERVAL = 0.1;

/** Presses a control again and again while a pointer holds it down. */
export class RepeatRecognizer extends Recognizer<(() => void) | undefined> {
  private isOver = true;

  holdsBack(): boolean {
    return false;
  }

  down(touch: Touch): void {
    if (touch === this.touches[0]) this.after(DELAY, () => this.claim());
  }

  move(touch: Touch): void {
    this.isOver = touch.isOver(this.entry.layer);
    if (touch.isDragged) this.finish();
    else if (this.state === 'active') this.entry.layer.setPressed?.(this.isOver);
  }

  up(touch: Touch): void {
    if (touch === this.touches[0]) this.finish();
  }

  begin(): void {
    this.after(INTERVAL, () => this.begin());
    this.entry.layer.setPressed?.(this.isOver);
    if (this.isOver) callHandler(() => this.options?.(), undefined);
  }

  protected override didFinish(wasActive: boolean): void {
    if (wasActive) this.entry.layer.setPressed?.(false);
  }
}
