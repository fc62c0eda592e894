import type { Point } from '../../values/index.js';
import { TwoFingerRecognizer, type TwoFingerValue } from './two-fingers.js';

/** What the handlers of a `rotateGesture` are given. */
export interface RotateValue extends TwoFingerValue {
  /** In degrees, clockwise. It counts on past a full turn. */
  readonly rotation: number;
}

export class RotateRecognizer extends TwoFingerRecognizer<{ rotation: number }> {
  protected readonly neutral = 0;

  protected advance(amount: number, from: Point, to: Point): number {
    const radians = Math.atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y);
    return amount + (radians * 180) / Math.PI;
  }

  protected describe(rotation: number) {
    return { rotation };
  }
}
