import type { Point } from '../../values/index.js';
import type { GestureKind } from '../gesture-part.js';
import { Recognizer } from '../recognizer.js';
import { distance, SLOP, type Touch } from '../touch.js';

/** How long after one tap, and how far from it, the next still belongs to the same gesture. */
export const TAP_INTERVAL = 0.3;
const REACH = 40;

/** Browsers send no click for a second finger or a slow one, so a tap waits only this long. */
const CLICK_DELAY = 0.1;

/**
 * Counts taps. Each is complete at the browser's click and not at the lift before it: the browser
 * would undo a change of focus made any earlier, and send that click to whatever had appeared.
 */
export abstract class TapCounter<Options> extends Recognizer<Options> {
  protected touch: Touch | undefined;
  private taps = 0;
  private awaitsClick = false;

  abstract get count(): number;

  holdsBack(rival: GestureKind): boolean {
    return rival === 'tap' || (rival === 'drag' && (this.touch?.travel ?? 0) < SLOP);
  }

  override expect(point: Point): void {
    const { touch } = this;
    if (this.awaitsClick && touch?.mayStopScrolling) this.finish();
    else this.click();
    if (this.state !== 'possible' || !touch || touch.isDown) return;
    if (distance(point, touch.start) > REACH) this.finish();
  }

  down(touch: Touch): void {
    this.stopWaiting();
    this.touch = touch;
  }

  move(touch: Touch): void {
    if (touch.travel > SLOP) this.finish();
  }

  up(touch: Touch): void {
    if (touch !== this.touch) return;
    this.awaitsClick = true;
    if (touch.mayStopScrolling) this.after(TAP_INTERVAL, () => this.finish());
    else this.after(CLICK_DELAY, () => this.click());
  }

  override click(): boolean {
    if (!this.awaitsClick) return false;
    this.awaitsClick = false;
    this.stopWaiting();
    if (++this.taps >= this.count) this.claim();
    else this.after(TAP_INTERVAL, () => this.finish());
    return true;
  }
}
