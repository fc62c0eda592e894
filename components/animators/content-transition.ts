import {
  child,
  fading,
  group,
  Timeline,
  transforming,
  wrap,
  type Item,
} from '../../renderer/display/index.js';
import { Layer, motionOf } from '../../renderer/layout/index.js';
import { runStyleOf } from '../../renderer/text/index.js';
import { about, reduceMotionKey, scaling } from '../../renderer/values/index.js';
import { contentTransitionKey, type ContentTransition } from '../core/content-keys.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { crossFadeText, rollText } from './rolling-text.js';

const KINDS = ['identity', 'opacity', 'numericText', 'symbolEffect'] as const;

/** `'numericText'` rolls digits, and `'symbolEffect'` shrinks one icon as the next grows. Other content fades. */
export type ContentTransitionKind = (typeof KINDS)[number];

export interface ContentTransitionOptions {
  /** For `'numericText'`: whether digits roll down. @default false */
  countsDown?: boolean;
}

interface Shown {
  readonly content: unknown;
  readonly item: Item;
  /** What was shown before, while that is on its way out. */
  readonly leaving: Item | undefined;
}

const CHANNEL = 'content';

const shownBy = new WeakMap<Layer, Shown>();

/** The old icon and the new are both shown, so they cannot share their elements. */
const withNewKeys = (item: Item): Item =>
  item.kind === 'group'
    ? {
        ...item,
        children: item.children.map((each) => ({ ...each, item: withNewKeys(each.item) })),
      }
    : item.kind === 'shape' || item.kind === 'drawing'
      ? { ...item, key: {} }
      : item;

class Changeover implements ContentTransition {
  constructor(
    private readonly kind: ContentTransitionKind,
    private readonly direction: number,
  ) {}

  paint(layer: Layer, content: unknown, item: Item): Item {
    const { animator } = layer.node.tree;
    const last = shownBy.get(layer);
    let leaving = last?.leaving;
    if (last && last.content !== content) {
      const animation = animator.animationFor(layer);
      layer.motion?.stop(CHANNEL);
      if (animation && animation.curve.duration < Infinity)
        motionOf(layer).add(CHANNEL, [1], animation);
      leaving = withNewKeys(last.item);
    }
    const progress = layer.motion?.approach(CHANNEL, 1);
    shownBy.set(layer, { content, item, leaving: progress && leaving });
    return progress && leaving ? this.between(layer, leaving, item, progress) : item;
  }

  equals(other: Changeover): boolean {
    return this.kind === other.kind && this.direction === other.direction;
  }

  private between(layer: Layer, from: Item, to: Item, timeline: Timeline<number>): Item {
    const { animator } = layer.node.tree;
    const kind = layer.environment.get(reduceMotionKey) ? 'opacity' : this.kind;
    if (from.kind === 'text' && to.kind === 'text') {
      animator.keepMoving(layer);
      if (kind !== 'numericText') return crossFadeText(from, to, timeline.now);
      return rollText(from, to, runStyleOf(layer.environment).font)(timeline.now, this.direction);
    }
    const part = (item: Item, key: object, shares: Timeline<number>) => {
      const centre = { x: item.size.width / 2, y: item.size.height / 2 };
      const transform = shares.map((share) => {
        const scale = kind === 'symbolEffect' ? 0.4 + 0.6 * share : 1;
        return about(centre, scaling(scale, scale));
      });
      return child(wrap(item.size, item, { key, ...fading(shares), ...transforming(transform) }));
    };
    const progress = animator.play(layer, timeline);
    animator.repaintAfter(progress);
    const rest = progress.map((share) => 1 - share);
    return group(to.size, [part(from, from, rest), part(to, layer.motion ?? to, progress)]);
  }
}

/**
 * Sets how the Texts and Icons inside go over to new content in an animated change. By default they
 * change at once. With reduced motion they fade.
 * @example <Text modifiers={[contentTransition('numericText'), animation(Animation.snappy(), count)]}>{count}</Text>
 */
export const contentTransition = defineModifier(
  'contentTransition',
  (chain, kind: ContentTransitionKind, options: ContentTransitionOptions = {}) => {
    const { check } = chain;
    const { countsDown = false } = check.options(options, ['countsDown']);
    const direction = toFlag('countsDown', countsDown, check) ? -1 : 1;
    if (check.oneOf('the kind', kind, KINDS) !== 'numericText' && countsDown)
      throw check.error(`'${kind}' does not count`, `Leave countsDown out, or use 'numericText'.`);
    chain.inherit(
      contentTransitionKey,
      kind === 'identity' ? null : new Changeover(kind, direction),
    );
  },
);
