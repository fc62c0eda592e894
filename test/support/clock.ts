import { onTestFinished } from 'vitest';
import { manualClock } from 'quoin/testing';

/** Stops time until the test ends. */
export function stoppedClock() {
  const clock = manualClock();
  onTestFinished(clock.restore);
  return clock;
}
