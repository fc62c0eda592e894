import {
  group,
  isIsolated,
  keyOfItem,
  type Filter,
  type Item,
  type ItemKey,
} from '../../renderer/display/index.js';
import { PaintingLayer } from '../../renderer/layout/index.js';
import {
  checkColor,
  equal,
  isRightToLeft,
  resolveColor,
  type ColorValue,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { toPoint } from '../frames/offset.js';
import { withEffect } from './with-effect.js';

class BlurLayer extends PaintingLayer<number> {
  static readonly nestingWeight = 2;

  protected override paint(proposal: Proposal, size: Size) {
    const radius = Math.max(0, this.fade('radius', this.props));
    const effect = radius > 0 ? ({ filter: { type: 'blur', radius } } as const) : {};
    return withEffect(this, size, super.paint(proposal, size), effect);
  }
}

/**
 * Blurs the view. The radius is the standard deviation, in points.
 * @example blur(4)
 */
export const blur = defineModifier('blur', (chain, radius: number) =>
  chain.wrap(BlurLayer, chain.check.length('the radius', radius) ?? 0),
);

export interface ShadowOptions {
  /** @default black at 33% */
  color?: ColorValue;
  /**
   * The standard deviation of its blur.
   * @default 0
   */
  radius?: number;
  /**
   * How far it lies towards the trailing edge.
   * @default 0
   */
  x?: number;
  /**
   * How far down it lies.
   * @default 0
   */
  y?: number;
}

class ShadowLayer extends PaintingLayer<Required<ShadowOptions>> {
  static readonly nestingWeight = 2;

  private readonly keys = new WeakMap<ItemKey, ItemKey>();
  /** Kept so that painters can skip the items that did not change. */
  private cast: { filter: Filter; items: WeakMap<Item, Item> } | undefined;

  protected override paint(proposal: Proposal, size: Size) {
    const { props, environment } = this;
    const { radius, x, y } = this.tween('shadow', { radius: props.radius, x: props.x, y: props.y });
    const filter: Filter = {
      type: 'shadow',
      color: this.fade('color', resolveColor(props.color, environment)),
      radius: Math.max(0, radius),
      x: isRightToLeft(environment) ? -x : x,
      y,
    };
    if (!this.cast || !equal(this.cast.filter, filter))
      this.cast = { filter, items: new WeakMap() };
    const item = super.paint(proposal, size);
    return item && this.shade(item, filter, this.cast.items);
  }

  /** As in SwiftUI, each shape and text casts its own shadow, down to the nearest effect. */
  private shade(item: Item, filter: Filter, known: WeakMap<Item, Item>): Item {
    let shaded = known.get(item);
    if (shaded) return shaded;
    if (item.kind === 'group' && !isIsolated(item)) {
      const children = item.children.map((each) => ({
        ...each,
        item: this.shade(each.item, filter, known),
      }));
      shaded = { ...item, children, bounds: group(item.size, children).bounds };
    } else shaded = withEffect(this.keyFor(item), item.size, item, { filter }) ?? item;
    known.set(item, shaded);
    return shaded;
  }

  private keyFor(item: Item): ItemKey {
    const own = keyOfItem(item) ?? item;
    let key = this.keys.get(own);
    if (!key) this.keys.set(own, (key = {}));
    return key;
  }
}

/**
 * Gives each shape and text in the view a shadow. After `compositingGroup()` they cast one together.
 * @example shadow({ radius: 8, y: 4 })
 */
export const shadow = defineModifier('shadow', (chain, options: ShadowOptions) => {
  const { check } = chain;
  const names = ['color', 'radius', 'x', 'y'] as const;
  const { color = 'rgb(0 0 0 / 33%)', radius, ...offset } = check.options(options, names);
  chain.wrap(ShadowLayer, {
    color: checkColor(color, check),
    radius: check.length('radius', radius) ?? 0,
    ...toPoint(offset, check),
  });
});
