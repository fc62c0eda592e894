import { setClock } from '../../renderer/animation/index.js';
import { Check } from '../../renderer/values/index.js';
import { acting } from '../acting.js';

/** Time for animations and gestures that passes only when a test says so. */
export interface ManualClock {
  /** Lets some seconds pass, in frames of a sixtieth, and ends exactly then. */
  advance(seconds: number): void;
  /** Whether nothing is waiting for a frame. */
  readonly isIdle: boolean;
  /** Puts the real clock back. */
  readonly restore: () => void;
}

const FRAME = 1 / 60;

/**
 * Stops time. Call it before rendering.
 * @example
 * const clock = manualClock();
 * onTestFinished(clock.restore);
 * clock.advance(0.25);
 */
export function manualClock(): ManualClock {
  let now = 0;
  const requests = new Set<{ callback: () => void }>();
  setClock({
    now: () => now,
    requestFrame(callback) {
      const request = { callback };
      requests.add(request);
      return () => requests.delete(request);
    },
  });
  const runFrame = () => {
    for (const request of [...requests]) if (requests.delete(request)) request.callback();
  };
  const restore = () => setClock();
  return {
    advance(seconds) {
      const end = now + (new Check('advance()').length('the time', seconds) ?? 0);
      do {
        now = requests.size > 0 ? Math.min(now + FRAME, end) : end;
        acting(runFrame);
      } while (now < end);
    },
    get isIdle() {
      return requests.size === 0;
    },
    restore,
  };
}
