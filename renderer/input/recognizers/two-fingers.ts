import { ORIGIN, type Point } from '../../values/index.js';
import { minus, type Touch } from '../touch.js';
import { ContinuousRecognizer, type ContinuousHandlers } from './continuous.js';
import { Velocity } from './velocity.js';

export interface TwoFingerValue {
  /** How fast the magnification or the rotation changes, per second. */
  readonly velocity: number;
  /** The point between the fingers when the second went down. */
  readonly startLocation: Point;
}

/** Follows one quantity of the line between two fingers. */
export abstract class TwoFingerRecognizer<Value> extends ContinuousRecognizer<
  Value & TwoFingerValue,
  ContinuousHandlers<Value & TwoFingerValue> & { readonly minimumDelta: number }
> {
  private pair: readonly [Touch, Touch] | undefined;
  private line = ORIGIN;
  private startLocation = ORIGIN;
  private amount = 0;
  private speed = new Velocity();

  /** The quantity before the fingers move. */
  protected abstract readonly neutral: number;
  /** The quantity once the line has changed. */
  protected abstract advance(amount: number, from: Point, to: Point): number;
  protected abstract describe(amount: number): Value;

  holdsBack(): boolean {
    return this.pair !== undefined;
  }

  override keepsTouches(): boolean {
    return this.pair !== undefined;
  }

  down(): void {
    const [a, b] = this.touches.filter(({ isDown }) => isDown);
    if (this.pair || !a || !b) return;
    this.pair = [a, b];
    this.line = minus(b.point, a.point);
    const middle = { x: (a.point.x + b.point.x) / 2, y: (a.point.y + b.point.y) / 2 };
    this.startLocation = this.toSpace(middle);
    this.amount = this.neutral;
    this.speed = new Velocity();
    this.speed.add(this.amount);
  }

  move(touch: Touch): void {
    if (!this.pair?.includes(touch)) return;
    const line = minus(this.pair[1].point, this.pair[0].point);
    const [from, to] = [this.line, line];
    // Fingers that coincide have neither a direction nor a length to compare with.
    if (to.x === 0 && to.y === 0) return;
    this.line = line;
    if (from.x === 0 && from.y === 0) return;
    this.amount = this.advance(this.amount, from, to);
    this.speed.add(this.amount);
    if (this.state === 'active') this.report();
    else if (Math.abs(this.amount - this.neutral) >= this.options.minimumDelta) this.claim();
  }

  /** The finger that stays can pair up with another. */
  up(touch: Touch): void {
    if (this.pair?.includes(touch)) {
      this.pair = undefined;
      this.end();
    }
    if (this.touches.some(({ isDown }) => isDown)) this.down();
    else this.finish();
  }

  protected value(isAtRest: boolean): Value & TwoFingerValue {
    const velocity = isAtRest ? 0 : this.speed.current;
    return { ...this.describe(this.amount), velocity, startLocation: this.startLocation };
  }
}
