import { Check, clamp, show, received } from '../values/index.js';
import { delayed, hastened, repeated, springCurve, timingCurve, type Curve } from './curves.js';

export interface DurationOptions {
  /**
   * In seconds.
   * @default 0.35
   */
  duration?: number;
}

/** Give either `response` and `dampingFraction`, or `duration` and `bounce`. */
export interface SpringOptions {
  /**
   * The seconds that one swing would take without damping.
   * @default 0.5
   */
  response?: number;
  /**
   * 1 comes to rest soonest without overshooting. Less bounces.
   * @default 0.825
   */
  dampingFraction?: number;
  /** @default 0.5 */
  duration?: number;
  /**
   * From −1 (sluggish) through 0 (no overshoot) to 1 (never at rest).
   * @default 0
   */
  bounce?: number;
}

/** A spring by its physics. */
export interface InterpolatingSpringOptions {
  /** @default 1 */
  mass?: number;
  stiffness: number;
  damping: number;
  /** Towards the target, in whole ways a second. @default 0 */
  initialVelocity?: number;
}

export interface PresetSpringOptions {
  /** @default 0.5 */
  duration?: number;
  /** @default 0 */
  extraBounce?: number;
}

export interface RepeatOptions {
  /**
   * Whether every second run goes backwards.
   * @default true
   */
  autoreverses?: boolean;
}

const warned = new Set<string>();
const checkFor = (name: string) => new Check(`Animation.${name}()`, warned);

function curve(
  name: string,
  points: readonly [number, number, number, number],
  options: DurationOptions,
) {
  const check = checkFor(name);
  const duration = check.length('duration', check.options(options, ['duration']).duration) ?? 0.35;
  return new Animation(timingCurve(points, duration), `curve ${points.join()} ${duration}`);
}

function spring(response: number, damping: number) {
  const motion = response > 0 ? springCurve(response, damping) : timingCurve([0, 0, 1, 1], 0);
  return new Animation(motion, `spring ${response} ${damping}`);
}

const dampingOf = (bounce: number) =>
  bounce >= 0 ? 1 - Math.min(bounce, 1) : 1 / (1 + Math.max(bounce, -0.99));

function preset(name: string, bounce: number, options: PresetSpringOptions) {
  const check = checkFor(name);
  const { duration, extraBounce } = check.options(options, ['duration', 'extraBounce']);
  const extra = check.number('extraBounce', extraBounce) ?? 0;
  return spring(check.length('duration', duration) ?? 0.5, dampingOf(bounce + extra));
}

/**
 * How a change is spread over time. Its methods return a new one, and their order matters.
 * @example Animation.easeInOut({ duration: 1 }).repeatForever().delay(0.2)
 */
export class Animation {
  readonly #description: string;

  /** @internal */
  constructor(
    /** @internal */
    readonly curve: Curve,
    description: string,
  ) {
    this.#description = description;
  }

  /** A spring with a response of 0.55 seconds and no bounce. */
  static get default(): Animation {
    return spring(0.55, 1);
  }

  static linear(options: DurationOptions = {}): Animation {
    return curve('linear', [0, 0, 1, 1], options);
  }

  static easeIn(options: DurationOptions = {}): Animation {
    return curve('easeIn', [0.42, 0, 1, 1], options);
  }

  static easeOut(options: DurationOptions = {}): Animation {
    return curve('easeOut', [0, 0, 0.58, 1], options);
  }

  static easeInOut(options: DurationOptions = {}): Animation {
    return curve('easeInOut', [0.42, 0, 0.58, 1], options);
  }

  /** A cubic Bézier curve, as CSS's `cubic-bezier`. */
  static timingCurve(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    options: DurationOptions = {},
  ): Animation {
    const read = (value: number, fallback: number) =>
      checkFor('timingCurve').number('a control', value) ?? fallback;
    const points = [
      clamp(read(x1, 0), 0, 1),
      read(y1, 0),
      clamp(read(x2, 1), 0, 1),
      read(y2, 1),
    ] as const;
    return curve('timingCurve', points, options);
  }

  /** A spring. When its target changes on the way, it keeps its velocity. */
  static spring(options: SpringOptions = {}): Animation {
    const check = checkFor('spring');
    const { response, dampingFraction, duration, bounce } = check.options(options, [
      'response',
      'dampingFraction',
      'duration',
      'bounce',
    ]);
    if ((duration ?? bounce) === undefined) {
      return spring(
        check.length('response', response) ?? 0.5,
        check.length('dampingFraction', dampingFraction) ?? 0.825,
      );
    }
    if ((response ?? dampingFraction) !== undefined) {
      const remedy = 'Give response and dampingFraction, or duration and bounce.';
      throw check.error(`the options ${show(options)} mix two ways to describe it`, remedy);
    }
    return spring(
      check.length('duration', duration) ?? 0.5,
      dampingOf(check.number('bounce', bounce) ?? 0),
    );
  }

  /** A spring of a mass, a stiffness and a damping. Changes that overlap add up. */
  static interpolatingSpring(options: InterpolatingSpringOptions): Animation {
    const check = checkFor('interpolatingSpring');
    const {
      mass = 1,
      stiffness,
      damping,
      initialVelocity,
    } = check.options(options, ['mass', 'stiffness', 'damping', 'initialVelocity']);
    for (const [name, value] of Object.entries({ mass, stiffness, damping })) {
      const least = name === 'damping' ? 0 : Number.MIN_VALUE;
      if (!(Number.isFinite(value) && value >= least))
        throw check.error(
          `${name} is ${show(value)}`,
          `Pass a number ${least ? 'above 0' : 'of 0 or more'}.`,
        );
    }
    const response = 2 * Math.PI * Math.sqrt(mass / stiffness);
    const fraction = damping / (2 * Math.sqrt(mass * stiffness));
    const velocity = check.number('initialVelocity', initialVelocity) ?? 0;
    return new Animation(
      springCurve(response, fraction, velocity),
      `spring ${response} ${fraction} ${velocity}`,
    );
  }

  /** A spring with no bounce. */
  static smooth(options: PresetSpringOptions = {}): Animation {
    return preset('smooth', 0, options);
  }

  /** A spring with a bounce of 0.15. */
  static snappy(options: PresetSpringOptions = {}): Animation {
    return preset('snappy', 0.15, options);
  }

  /** A spring with a bounce of 0.3. */
  static bouncy(options: PresetSpringOptions = {}): Animation {
    return preset('bouncy', 0.3, options);
  }

  delay(seconds: number): Animation {
    const delay = checkFor('delay').length('the delay', seconds) ?? 0;
    return this.#then(delayed(this.curve, delay), `delay ${delay}`);
  }

  /** 2 takes half the time. */
  speed(factor: number): Animation {
    const check = checkFor('speed');
    const remedy = 'Pass a finite number above 0.';
    const speed = check.number('the speed', factor, remedy) ?? 1;
    if (speed > 0) return this.#then(hastened(this.curve, speed), `speed ${speed}`);
    check.warn('speed', `the speed is ${speed}, so it is ignored`, remedy);
    return this;
  }

  repeatCount(count: number, { autoreverses = true }: RepeatOptions = {}): Animation {
    const times = Math.max(1, Math.round(checkFor('repeatCount').limit('the count', count) ?? 1));
    return this.#then(
      repeated(this.curve, times, autoreverses),
      `repeat ${times} ${String(autoreverses)}`,
    );
  }

  /** It runs until the value changes again, or the view goes. */
  repeatForever(options: RepeatOptions = {}): Animation {
    return this.repeatCount(Infinity, options);
  }

  equals(other: Animation): boolean {
    return this.#description === other.#description;
  }

  #then(next: Curve, step: string): Animation {
    return new Animation(next, `${this.#description}, ${step}`);
  }
}

export function checkAnimation(given: unknown, check: Check): Animation | null {
  const animation = received(given);
  if (animation === null || animation instanceof Animation) return animation;
  throw check.error(
    `the animation is ${show(animation)}`,
    'Pass one such as Animation.spring(), or null.',
  );
}
