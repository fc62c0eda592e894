import { clock, isRealTime, sleep } from '../animation/index.js';

/** Frame times are sums, which fall a hair short of round numbers. */
const EPSILON = 1e-9;

const FRAME = 1 / 60;

/** One pending call, on the clock that tests can stop. */
export class Timer {
  private cancel: (() => void) | undefined;

  start(seconds: number, callback: () => void): void {
    this.stop();
    const due = clock().now() + seconds - EPSILON;
    const wait = () => {
      this.cancel = clock().requestFrame(() => (clock().now() < due ? wait() : callback()));
    };
    // To ask for frames meanwhile would bring what the compositor plays back to the main thread.
    if (isRealTime() && seconds > FRAME) this.cancel = sleep(seconds - FRAME, wait);
    else wait();
  }

  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
  }
}
