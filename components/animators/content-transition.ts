import { child, group, wrap, type Item } from '../../renderer/display/index.js';
import { Layer, motionOf } from '../../renderer/layout/index.js';
import { runStyleOf } from '../../renderer/text/index.js';
import { about, clamp, reduceMotionKey, scaling } from '../../renderer/values/index.js';
import { contentTransitionKey, type ContentTransition } from '../core/content-keys.js';
import { toFlag } from '../core/flag.js';
import { modifier, type Modifier } from '../core/modifier.js';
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
    const [lag] = layer.motion?.lag(CHANNEL) ?? [];
    shownBy.set(layer, { content, item, leaving: lag === undefined ? undefined : leaving });
    if (lag === undefined || !leaving) return item;
    animator.keepMoving(layer);
    return this.between(layer, leaving, item, 1 - lag);
  }

  equals(other: Changeover): boolean {
    return this.kind === other.kind && this.direction === other.direction;
  }

  private between(layer: Layer, from: Item, to: Item, progress: number): Item {
    const kind = layer.environment.get(reduceMotionKey) ? 'opacity' : this.kind;
    if (from.kind === 'text' && to.kind === 'text') {
      if (kind !== 'numericText') return crossFadeText(from, to, progress);
      return rollText(from, to, runStyleOf(layer.environment).font)(progress, this.direction);
    }
    const part = (item: Item, key: object, share: number) => {
      const scale = kind === 'symbolEffect' ? 0.4 + 0.6 * share : 1;
      const centre = { x: item.size.width / 2, y: item.size.height / 2 };
      return child(
        wrap(item.size, item, {
          key,
          opacity: clamp(share, 0, 1),
          transform: about(centre, scaling(scale, scale)),
        }),
      );
    };
    return group(to.size, [part(from, from, 1 - progress), part(to, layer.motion ?? to, progress)]);
  }
}

/**
 * Sets how the Texts and Icons inside go over to new content in an animated change. By default they
 * change at once. With reduced motion they fade.
 * @example <Text modifiers={[contentTransition('numericText'), animation(Animation.snappy(), count)]}>{count}</Text>
 */
export const contentTransition = (
  kind: ContentTransitionKind,
  options: ContentTransitionOptions = {},
): Modifier =>
  modifier('contentTransition', (chain) => {
    const { check } = chain;
    const { countsDown = false } = check.options(options, ['countsDown']);
    const direction = toFlag('countsDown', countsDown, check) ? -1 : 1;
    if (check.oneOf('the kind', kind, KINDS) !== 'numericText' && countsDown)
      throw check.error(`'${kind}' does not count`, `Leave countsDown out, or use 'numericText'.`);
    chain.inherit(
      contentTransitionKey,
      kind === 'identity' ? null : new Changeover(kind, direction),
    );
  });
