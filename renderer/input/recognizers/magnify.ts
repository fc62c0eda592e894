import type { Point } from '../../values/index.js';
import { TwoFingerRecognizer, type TwoFingerValue } from './two-fingers.js';

/** What the handlers of a `magnifyGesture` are given. */
export interface MagnifyValue extends TwoFingerValue {
  /** The distance between the fingers, as a multiple of what it was at first. */
  readonly magnification: number;
}

export class MagnifyRecognizer extends TwoFingerRecognizer<{ magnification: number }> {
  protected readonly neutral = 1;

  protected advance(amount: number, from: Point, to: Point): number {
    return (amount * Math.hypot(to.x, to.y)) / Math.hypot(from.x, from.y);
  }

  protected describe(magnification: number) {
    return { magnification };
  }
}
