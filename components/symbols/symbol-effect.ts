import { fading, Timeline, transforming, wrap } from '../../renderer/display/index.js';
import { PaintingLayer, type Link } from '../../renderer/layout/index.js';
import {
  about,
  compose,
  equal,
  reduceMotionKey,
  rotation,
  scaling,
  show,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { symbolEffectsKey } from '../core/content-keys.js';
import { toFlag } from '../core/flag.js';
import { defineModifier, modifier } from '../core/modifier.js';

interface Pose {
  readonly scale?: number;
  readonly angle?: number;
  readonly opacity?: number;
}

/** From 0 up to 1 and back, at rest at both ends. */
const swell = (progress: number) => Math.sin(Math.PI * progress) ** 2;

const EFFECTS = {
  bounce: {
    seconds: 0.5,
    at: (t: number): Pose => ({
      scale: 1 - 0.45 * Math.sin(2 * Math.PI * t) * Math.sin(Math.PI * t) * t ** 0.5,
    }),
  },
  pulse: { seconds: 1.2, at: (t: number): Pose => ({ opacity: 1 - 0.7 * swell(t) }) },
  breathe: {
    seconds: 2,
    at: (t: number): Pose => ({ scale: 1 + 0.15 * swell(t), opacity: 1 - 0.3 * swell(t) }),
  },
  wiggle: {
    seconds: 0.7,
    at: (t: number): Pose => ({ angle: 14 * Math.sin(6 * Math.PI * t) * Math.sin(Math.PI * t) }),
  },
  rotate: { seconds: 1.2, at: (t: number): Pose => ({ angle: 360 * t }) },
};

/** A way for an icon to draw attention. With reduced motion, each is a pulse. */
export type SymbolEffect = keyof typeof EFFECTS;

export interface SymbolEffectOptions {
  /** It plays once whenever this changes. Without it, it repeats. */
  value?: unknown;
  /** While this is false, no new round starts. @default true */
  isActive?: boolean;
  /** 2 takes half the time. @default 1 */
  speed?: number;
}

interface Playing {
  readonly name: SymbolEffect;
  readonly value: unknown;
  readonly repeats: boolean;
  readonly isActive: boolean;
  readonly speed: number;
}

class SymbolEffectLayer extends PaintingLayer<Playing> {
  private start: number | undefined = undefined;
  private isDue = false;

  override update(link: Link<Playing>): void {
    this.isDue ||= link.props.isActive && !equal(link.props.value, this.props.value);
    super.update(link);
  }

  protected override paint(proposal: Proposal, size: Size) {
    const { animator } = this.node.tree;
    const { name, repeats, isActive, speed } = this.props;
    const { seconds, at } = EFFECTS[this.environment.get(reduceMotionKey) ? 'pulse' : name];
    const [round, goesOn] = [seconds / speed, repeats && isActive];
    if (this.isDue || (goesOn && this.start === undefined)) this.start = animator.now;
    this.isDue = false;
    // A round that has begun is played to its end, so that the icon never jumps.
    const elapsed = animator.now - (this.start ?? animator.now);
    if (elapsed >= round) this.start = goesOn ? animator.now - (elapsed % round) : undefined;

    const { start } = this;
    let poses = Timeline.still<Pose>({});
    if (start !== undefined) {
      const timing = goesOn
        ? { end: Infinity, loop: { from: start, period: round } }
        : { end: start + round };
      const poseAt = (time: number) => at(((time - start) % round) / round);
      poses = animator.play(this, new Timeline(poseAt, animator.now, timing));
    }
    const centre = { x: size.width / 2, y: size.height / 2 };
    const transform = poses.map(({ scale = 1, angle = 0 }) =>
      about(centre, compose(scaling(scale, scale), rotation(angle))),
    );
    const opacity = poses.map((pose) => pose.opacity ?? 1);
    const traits = { key: this, ...transforming(transform), ...fading(opacity) };
    return wrap(size, super.paint(proposal, size), traits);
  }
}

/**
 * Animates the icons inside: once whenever `value` changes, or else for as long as it `isActive`.
 * @example <Icon icon={Bell} modifiers={[symbolEffect('bounce', { value: unread })]} />
 */
export const symbolEffect = defineModifier(
  'symbolEffect',
  (chain, effect: SymbolEffect, options: SymbolEffectOptions = {}) => {
    const { check, environment } = chain;
    const {
      value,
      isActive = true,
      speed = 1,
    } = check.options(options, ['value', 'isActive', 'speed']);
    check.lookUp('the effect', effect, EFFECTS);
    if (!(Number.isFinite(speed) && speed > 0))
      throw check.error(`speed is ${show(speed)}`, 'Pass a number above 0.');
    const playing = {
      name: effect,
      value,
      repeats: !('value' in options),
      isActive: toFlag('isActive', isActive, check),
      speed,
    };
    const own = modifier('symbolEffect', (icon) => icon.wrap(SymbolEffectLayer, playing));
    chain.inherit(symbolEffectsKey, [...environment.get(symbolEffectsKey), own]);
  },
);
