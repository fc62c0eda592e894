import { child, hasTimeline, shape, wrap, type Recolor } from '../../renderer/display/index.js';
import { PaintingLayer } from '../../renderer/layout/index.js';
import {
  checkColor,
  clamp,
  resolveColor,
  type ColorValue,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { withEffect } from './with-effect.js';

interface Adjustment {
  readonly amount: number;
  readonly steps: (amount: number) => Recolor;
}

class RecolorLayer extends PaintingLayer<Adjustment> {
  static readonly nestingWeight = 2;

  protected override paint(proposal: Proposal, size: Size) {
    const recolor = this.props.steps(this.fade('amount', this.props.amount));
    const changes = recolor.some(([name, amount]) => amount !== (name === 'hue-rotate' ? 0 : 1));
    return withEffect(this, size, super.paint(proposal, size), changes ? { recolor } : {});
  }
}

function adjusting(chain: Chain, given: number, neutral: number, steps: Adjustment['steps']): void {
  chain.wrap(RecolorLayer, { amount: chain.check.number('the amount', given) ?? neutral, steps });
}

const turn = (degrees: number): Recolor => [['hue-rotate', degrees]];
const saturate = (amount: number): Recolor => [['saturate', Math.max(0, amount)]];
const drain = (amount: number) => saturate(1 - clamp(amount, 0, 1));
const spread = (amount: number): Recolor =>
  amount < 0 ? [['invert', 1], ...spread(-amount)] : [['contrast', amount]];

/** SwiftUI adds to each channel, and CSS only multiplies. Two steps that cancel in slope leave the sum. */
function add(amount: number): Recolor {
  const slope = 1 + 2 * Math.abs(amount);
  return amount >= 0
    ? [
        ['contrast', 1 / slope],
        ['brightness', slope],
      ]
    : [
        ['brightness', 1 / slope],
        ['contrast', slope],
      ];
}

/**
 * Turns the colours of a view around the colour wheel.
 * @example hueRotation(90)
 */
export const hueRotation = defineModifier('hueRotation', (chain, degrees: number) =>
  adjusting(chain, degrees, 0, turn),
);

/**
 * 0 makes a view grey, 1 leaves it as it is, and more makes it more vivid.
 * @example saturation(1.5)
 */
export const saturation = defineModifier('saturation', (chain, amount: number) =>
  adjusting(chain, amount, 1, saturate),
);

/**
 * 0 leaves a view as it is, and 1 makes it grey.
 * @example grayscale(isOffline ? 1 : 0)
 */
export const grayscale = defineModifier('grayscale', (chain, amount: number) =>
  adjusting(chain, amount, 0, drain),
);

/**
 * 0 makes a view an even grey, 1 leaves it as it is, and more parts light from dark. Below 0 it also inverts.
 * @example contrast(1.2)
 */
export const contrast = defineModifier('contrast', (chain, amount: number) =>
  adjusting(chain, amount, 1, spread),
);

/**
 * Adds to each colour: -1 makes a view black, 0 leaves it as it is, and 1 makes it white.
 * @example brightness(isHovering ? 0.1 : 0)
 */
export const brightness = defineModifier('brightness', (chain, amount: number) =>
  adjusting(chain, amount, 0, add),
);

class MultiplyLayer extends PaintingLayer<ColorValue> {
  static readonly nestingWeight = 4;
  private readonly keys = { colors: {}, mask: {} };

  protected override paint(proposal: Proposal, size: Size) {
    const color = this.fade('color', resolveColor(this.props, this.environment));
    const content = super.paint(proposal, size);
    const recolor = (['red', 'green', 'blue'] as const).map(
      (name) => [name, color[name] / 255] as const,
    );
    const isWhite = color.alpha === 1 && recolor.every(([, amount]) => amount === 1);
    if (!content || isWhite) return withEffect(this, size, content, {});
    // The compositor cannot move what is drawn on a canvas.
    if (hasTimeline(child(content))) this.node.tree.animator.keepMoving(this);
    const { x, y, width, height } = content.bounds;
    const cover = shape(
      this.keys.mask,
      { width: width + 4, height: height + 4 },
      'rectangle',
      color,
    );
    const colored = wrap(size, content, { key: this.keys.colors, recolor });
    return withEffect(this, size, colored, { mask: child(cover, x - 2, y - 2) });
  }
}

/**
 * Multiplies each colour of a view by another. White changes nothing, and black makes it black. The view is
 * drawn as one under a `mask` is.
 * @example colorMultiply('orange')
 */
export const colorMultiply = defineModifier('colorMultiply', (chain, color: ColorValue) =>
  chain.wrap(MultiplyLayer, checkColor(color, chain.check)),
);
