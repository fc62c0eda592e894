import { transforming } from '../../renderer/display/index.js';
import {
  locate,
  locateAnchor,
  ModifierLayer,
  playedProp,
  toAnchor,
  type AnchorPoint,
  type CheckedAnchor,
} from '../../renderer/layout/index.js';
import {
  about,
  IDENTITY,
  isRightToLeft,
  rotation,
  scaling,
  type Point,
  type Proposal,
  type Size,
  type Transform,
} from '../../renderer/values/index.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { withEffect } from './with-effect.js';

export interface TransformOptions {
  /**
   * The point that stays in place: a unit point, or guides such as `'leadingFirstTextBaseline'`.
   * @default 'center'
   */
  anchor?: AnchorPoint;
}

/** Where an anchor lies in a modifier's view, from the top left corner. */
export function pivotOf(layer: ModifierLayer, anchor: CheckedAnchor, proposal: Proposal): Point {
  const { x, y } = locateAnchor(anchor, layer.inner, proposal);
  return { x: isRightToLeft(layer.environment) ? layer.size(proposal).width - x : x, y };
}

interface Props<Amount> {
  amount: Amount;
  anchor: CheckedAnchor;
}

abstract class TransformLayer<Amount> extends ModifierLayer<Props<Amount>> {
  static readonly nestingWeight = 2;
  static readonly playsTimeline = true;

  protected abstract transformBy(amount: Amount): Transform;

  protected override paint(proposal: Proposal, size: Size) {
    const pivot = playedProp(
      this,
      'pivot',
      ({ anchor }) => pivotOf(this, anchor, proposal),
      'motion',
    );
    const amount = playedProp(this, 'amount', (props) => props.amount, 'motion');
    const transform = pivot.combine(amount, (point, by) => about(point, this.transformBy(by)));
    return withEffect(this, size, super.paint(proposal, size), transforming(transform));
  }

  override transformOf(): Transform | undefined {
    const { amount, anchor } = this.props;
    const placement = locate(this);
    return placement && about(pivotOf(this, anchor, placement.proposal), this.transformBy(amount));
  }

  /** Sizes stay as they are, and readers of geometry look again after every frame. */
  protected override didChange(): void {
    this.repaint();
  }
}

class ScaleLayer extends TransformLayer<Point> {
  protected transformBy({ x, y }: Point) {
    return scaling(x, y);
  }
}

class RotationLayer extends TransformLayer<number> {
  protected transformBy(degrees: number) {
    return rotation(degrees);
  }
}

class AffineLayer extends TransformLayer<Transform> {
  protected transformBy(transform: Transform) {
    return transform;
  }
}

/**
 * Shows the view larger or smaller, and leaves its place in the layout as it was.
 * @example scaleEffect(1.5, { anchor: 'bottom' })
 * @example scaleEffect({ x: -1 }) // mirrored
 */
export const scaleEffect = defineModifier(
  'scaleEffect',
  (chain, factor: number | Partial<Point>, options: TransformOptions = {}) => {
    const { check } = chain;
    const { x, y } =
      typeof factor === 'object' ? check.options(factor, ['x', 'y']) : { x: factor, y: factor };
    chain.wrap(ScaleLayer, {
      amount: { x: check.number('the factor', x) ?? 1, y: check.number('the factor', y) ?? 1 },
      anchor: toAnchor(check.options(options, ['anchor']).anchor, check),
    });
  },
);

/**
 * Turns the view clockwise, and leaves its place in the layout as it was.
 * @example rotationEffect(-30, { anchor: 'leadingFirstTextBaseline' })
 */
export const rotationEffect = defineModifier(
  'rotationEffect',
  (chain, degrees: number, options: TransformOptions = {}) => {
    const { check } = chain;
    chain.wrap(RotationLayer, {
      amount: check.number('the angle', degrees) ?? 0,
      anchor: toAnchor(check.options(options, ['anchor']).anchor, check),
    });
  },
);

const ENTRIES = ['a', 'b', 'c', 'd', 'tx', 'ty'] as const;

/**
 * Shows the view through an affine transform. Entries that are left out are the identity's, and
 * the anchor is the top leading corner by default.
 * @example transformEffect({ c: -0.25 }, { anchor: 'leadingFirstTextBaseline' }) // slanted
 */
export const transformEffect = defineModifier(
  'transformEffect',
  (chain, transform: Partial<Transform>, options: TransformOptions = {}) => {
    const { check } = chain;
    const { anchor = 'topLeading' } = check.options(options, ['anchor']);
    const amount = { ...IDENTITY };
    check.options(transform, ENTRIES);
    for (const name of ENTRIES) amount[name] = check.number(name, transform[name]) ?? amount[name];
    chain.wrap(AffineLayer, { amount, anchor: toAnchor(anchor, check) });
  },
);

/**
 * Mirrors the view where the layout runs from right to left, as an arrow in a picture should be.
 * @example <Image source={arrow} modifiers={[flipsForRightToLeftLayoutDirection()]} />
 */
export const flipsForRightToLeftLayoutDirection = defineModifier(
  'flipsForRightToLeftLayoutDirection',
  (chain, isEnabled: boolean = true) => {
    const flips = toFlag('isEnabled', isEnabled, chain.check) && isRightToLeft(chain.environment);
    if (flips) chain.apply(scaleEffect({ x: -1 }));
  },
);
