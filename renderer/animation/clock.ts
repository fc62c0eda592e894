export interface Clock {
  /** In seconds. */
  now(): number;
  /** Calls back once, for the next frame. Returns the function that cancels that. */
  requestFrame(callback: () => void): () => void;
}

/** The time of the frame being made. Steps between frames are even, unlike those between callbacks. */
let frameTime: number | undefined;

/** A timer that is set for longer goes off at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Calls back after some seconds of real time. Returns the function that cancels that. */
export function sleep(seconds: number, callback: () => void): () => void {
  const timer = setTimeout(callback, Math.min(Math.ceil(seconds * 1000), LONGEST_TIMEOUT));
  // An endless animation must not keep Node running.
  (timer as { unref?: () => void }).unref?.();
  return () => clearTimeout(timer);
}

const systemClock: Clock = {
  now: () => (frameTime ?? performance.now()) / 1000,
  requestFrame(callback) {
    if (typeof requestAnimationFrame !== 'function') return sleep(1 / 60, callback);
    const handle = requestAnimationFrame((time) => {
      // jsdom's frame times count from another origin.
      frameTime = Math.abs(performance.now() - time) < 50 ? time : undefined;
      try {
        callback();
      } finally {
        frameTime = undefined;
      }
    });
    return () => cancelAnimationFrame(handle);
  },
};

let current = systemClock;

export const clock = (): Clock => current;

/** Replaces the clock, or with no argument puts the system's back. */
export function setClock(next = systemClock): void {
  current = next;
}

export const isRealTime = (): boolean => current === systemClock;
