import { callHandler } from '../call-handler.js';
import type { Touch } from '../touch.js';
import { TapCounter } from './tap-counter.js';

/** A control's press. The pointer may leave and come back, unless something drags with it. */
export class PressRecognizer extends TapCounter<(() => void) | undefined> {
  readonly count = 1;
  private isPressed = false;

  override down(touch: Touch): void {
    super.down(touch);
    this.setPressed(true);
  }

  override move(touch: Touch): void {
    if (touch.isDragged) this.finish();
    else if (touch === this.touch) this.setPressed(touch.isOver(this.entry.layer));
  }

  override up(touch: Touch): void {
    if (touch !== this.touch) return;
    if (this.isPressed && !touch.isDragged) super.up(touch);
    else this.finish();
  }

  begin(): void {
    this.finish();
    const action = this.options;
    callHandler(() => action?.(), undefined);
  }

  protected override didFinish(): void {
    this.setPressed(false);
  }

  private setPressed(isPressed: boolean): void {
    if (isPressed === this.isPressed) return;
    this.isPressed = isPressed;
    this.entry.layer.setPressed?.(isPressed);
  }
}
