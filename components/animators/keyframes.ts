import { progressOf, springCurve } from '../../renderer/animation/index.js';
import { Check, clamp, show, sum } from '../../renderer/values/index.js';

/** One step of a number's way. */
export interface Keyframe {
  to: number;
  /** In seconds. With 0 the number jumps. */
  duration: number;
  /** `'cubic'` passes smoothly through the keyframes around it. @default 'cubic' */
  curve?: 'linear' | 'cubic' | 'spring';
  /** For a spring. @default 0 */
  bounce?: number;
}

const CURVES = ['linear', 'cubic', 'spring'] as const;

export function checkKeyframes(
  name: string,
  keyframes: unknown,
  check: Check,
): Required<Keyframe>[] {
  if (!Array.isArray(keyframes))
    throw check.error(
      `keyframes.${name} is ${show(keyframes)}`,
      'Pass a list of { to, duration }.',
    );
  return keyframes.map((keyframe: Keyframe) => {
    const {
      to,
      duration,
      curve = 'cubic',
      bounce,
    } = check.options(keyframe, ['to', 'duration', 'curve', 'bounce']);
    if (!Number.isFinite(to) || !(Number.isFinite(duration) && duration >= 0))
      throw check.error(
        `keyframes.${name} holds ${show(keyframe)}`,
        'Give it finite numbers for to and duration.',
      );
    return {
      to,
      duration,
      curve: check.oneOf('curve', curve, CURVES),
      bounce: clamp(check.number('bounce', bounce) ?? 0, 0, 0.99),
    };
  });
}

export const durationOf = (track: readonly Keyframe[]): number =>
  sum(track.map(({ duration }) => duration));

/** The speed at which two cubic keyframes meet. Anything else is met at rest. */
function speedBetween(
  from: number,
  first: Keyframe | undefined,
  second: Keyframe | undefined,
): number {
  if (first?.curve !== 'cubic' || second?.curve !== 'cubic' || !first.duration || !second.duration)
    return 0;
  return (second.to - from) / (first.duration + second.duration);
}

/** Where a number that starts at `start` is after some seconds. */
export function valueAt(
  track: readonly Required<Keyframe>[],
  start: number,
  seconds: number,
): number {
  let [earlier, from, time] = [start, start, seconds];
  for (const [index, keyframe] of track.entries()) {
    const { to, duration, curve, bounce } = keyframe;
    if (time < duration) {
      const t = time / duration;
      if (curve === 'linear') return from + (to - from) * t;
      if (curve === 'spring') {
        const spring = springCurve(1, 1 - bounce);
        return from + (to - from) * progressOf(spring, t * spring.duration);
      }
      const entering = speedBetween(earlier, track[index - 1], keyframe) * duration;
      const leaving = speedBetween(from, keyframe, track[index + 1]) * duration;
      return (
        from + (to - from) * t * t * (3 - 2 * t) + t * (1 - t) * (entering * (1 - t) - leaving * t)
      );
    }
    [earlier, from, time] = [from, to, time - duration];
  }
  return from;
}
