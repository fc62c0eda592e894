import type { Loop } from '../display/index.js';

/** How far an animation has come after some seconds: 0 at its start and 1 at its target. */
export interface Curve {
  readonly at: (time: number) => number;
  /** In seconds. It may be infinite. */
  readonly duration: number;
  /** Set where it repeats for ever. It counts from the curve's start. */
  readonly loop?: Loop | undefined;
}

const bezier = (first: number, second: number, t: number) =>
  3 * (1 - t) ** 2 * t * first + 3 * (1 - t) * t ** 2 * second + t ** 3;

/** A cubic Bézier timing function, as in CSS. `x1` and `x2` lie between 0 and 1. */
export function timingCurve(
  [x1, y1, x2, y2]: readonly [number, number, number, number],
  duration: number,
): Curve {
  // In one frame, every value of one change asks for the same moment.
  const last = { time: NaN, progress: 0 };
  const at = (time: number) => {
    if (time === last.time) return last.progress;
    let low = 0;
    let high = 1;
    while (high - low > 1e-9) {
      const middle = (low + high) / 2;
      if (bezier(x1, x2, middle) < time / duration) low = middle;
      else high = middle;
    }
    last.time = time;
    return (last.progress = bezier(y1, y2, low));
  };
  return { at, duration };
}

/** A spring is at rest when it can no longer stray further than this share of its way. */
const AT_REST = 1e-4;

/** A mass of 1 on a spring. It starts with a velocity, in whole ways a second. */
export function springCurve(response: number, damping: number, velocity = 0): Curve {
  const frequency = (2 * Math.PI) / response;
  const decay = damping * frequency;
  const swing = frequency * Math.sqrt(Math.abs(1 - damping ** 2));
  const push = decay - velocity;
  const remaining = (t: number) => {
    if (damping < 1)
      return Math.exp(-decay * t) * (Math.cos(swing * t) + (push / swing) * Math.sin(swing * t));
    if (damping === 1) return Math.exp(-decay * t) * (1 + push * t);
    const slow = decay - swing;
    const fast = decay + swing;
    return (
      ((fast - velocity) * Math.exp(-slow * t) - (slow - velocity) * Math.exp(-fast * t)) /
      (fast - slow)
    );
  };
  const envelope = (t: number) =>
    damping < 1
      ? Math.exp(-decay * t) * Math.min(Math.hypot(1, push / swing), 1 + Math.abs(push) * t)
      : Math.abs(remaining(t));
  let duration = damping === 0 ? Infinity : response;
  while (duration < Infinity && envelope(duration) > AT_REST) duration *= 1.02;
  return { at: (time) => 1 - remaining(time), duration };
}

/** Reads a curve at any time: it is 0 before its start, and 1 from its end on. */
export const progressOf = ({ at, duration }: Curve, time: number): number =>
  time >= duration ? 1 : time <= 0 ? 0 : at(time);

export const delayed = (curve: Curve, delay: number): Curve => ({
  at: (time) => progressOf(curve, time - delay),
  duration: curve.duration + delay,
  loop: curve.loop && { ...curve.loop, from: curve.loop.from + delay },
});

export const hastened = (curve: Curve, speed: number): Curve => ({
  at: (time) => progressOf(curve, time * speed),
  duration: curve.duration / speed,
  loop: curve.loop && { from: curve.loop.from / speed, period: curve.loop.period / speed },
});

export function repeated(curve: Curve, count: number, autoreverses: boolean): Curve {
  const { duration } = curve;
  if (duration === 0 || duration === Infinity) return curve;
  const at = (time: number) => {
    const isBackwards = autoreverses && Math.floor(time / duration) % 2 === 1;
    return progressOf(curve, isBackwards ? duration - (time % duration) : time % duration);
  };
  const period = autoreverses ? 2 * duration : duration;
  return {
    at,
    duration: duration * count,
    loop: count < Infinity ? undefined : { from: 0, period },
  };
}
