import { callHandler } from '../call-handler.js';
import type { GestureKind } from '../gesture-part.js';
import { Recognizer } from '../recognizer.js';
import type { Touch } from '../touch.js';

export interface LongPressSettings {
  readonly minimumDuration: number;
  readonly maximumDistance: number;
  readonly onPressingChanged: ((isPressing: boolean) => void) | undefined;
  readonly onEnded: (() => void) | undefined;
}

/** It stays active until the lift, which keeps the browser's own long press away. */
export class LongPressRecognizer extends Recognizer<LongPressSettings> {
  private isPressing = false;

  holdsBack(rival: GestureKind): boolean {
    return rival !== 'pinch';
  }

  down(touch: Touch): void {
    if (touch !== this.touches[0]) return;
    this.after(this.options.minimumDuration, () => this.claim());
    this.setPressing(true);
  }

  move(touch: Touch): void {
    if (this.state !== 'active' && touch.travel > this.options.maximumDistance) this.finish();
  }

  up(touch: Touch): void {
    if (touch === this.touches[0]) this.finish();
  }

  begin(): void {
    this.setPressing(false);
    callHandler(() => this.options.onEnded?.(), undefined);
    this.succeed();
  }

  protected override didFinish(): void {
    this.setPressing(false);
  }

  private setPressing(isPressing: boolean): void {
    if (isPressing === this.isPressing) return;
    this.isPressing = isPressing;
    callHandler(this.options.onPressingChanged, isPressing);
  }
}
