import { clock, sleep } from '../../animation/index.js';
import { largest } from '../../values/index.js';

/**
 * Chromium makes frames on the main thread for the last 40 ms of an animation. So one that comes to rest
 * holds its last value for so many seconds more, and is finished before that, which takes a single frame.
 * Chromium still wakes up at the planned end. With a long hold, many animations share that one frame.
 */
export const HOLD = 60;

/** Animations that come to rest within so many seconds of each other are finished together. */
const NEAR_RESTS = 0.15;

/** Finishes animations once they are at rest. */
export class Finisher {
  private readonly restTimes = new Map<Animation, number>();
  private cancel: (() => void) | undefined;

  add(animation: Animation, restsAt: number): void {
    this.restTimes.set(animation, restsAt);
  }

  /** Call once animations have been added or cancelled. */
  schedule(): void {
    const { restTimes } = this;
    this.cancel?.();
    for (const each of restTimes.keys()) if (each.playState !== 'running') restTimes.delete(each);
    if (restTimes.size === 0) return;
    const times = [...restTimes.values()];
    const first = times.reduce((a, b) => Math.min(a, b));
    const time = largest(
      times.filter((each) => each <= first + NEAR_RESTS),
      first,
    );
    this.cancel = sleep(time - clock().now(), () => {
      // This finishes an animation too. After `finish()`, Chromium would make a second frame.
      for (const [animation, restsAt] of restTimes) if (restsAt <= time) animation.effect = null;
      this.schedule();
    });
  }
}
