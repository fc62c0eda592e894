export interface Clock {
  /** In seconds. */
  now(): number;
  /** Calls back once, for the next frame. Returns the function that cancels that. */
  requestFrame(callback: () => void): () => void;
}

/** The time of the frame being made. Steps between frames are even, unlike those between callbacks. */
let frameTime: number | undefined;

const systemClock: Clock = {
  now: () => (frameTime ?? performance.now()) / 1000,
  requestFrame(callback) {
    if (typeof requestAnimationFrame !== 'function') {
      const timer = setTimeout(callback, 16);
      // An endless animation must not keep Node running.
      (timer as { unref?: () => void }).unref?.();
      return () => clearTimeout(timer);
    }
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
