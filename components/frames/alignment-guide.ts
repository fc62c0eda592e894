import {
  customGuide,
  dimensionsOf,
  evaluateGuide,
  HorizontalGuides,
  ModifierLayer,
  toGuideOnEitherAxis,
  VerticalGuides,
  type Guide,
} from '../../renderer/layout/index.js';
import { Check, type Axis, type Proposal } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import type * as types from '../../renderer/layout/index.js';

type ComputeGuide = (dimensions: types.ViewDimensions) => number;

const custom = <A extends Axis>(axis: A, owner: string, defaultValue: ComputeGuide): Guide<A> =>
  customGuide(axis, new Check(`${owner}.custom()`).callback('the default', defaultValue));

/** An upright line that the views in a column share: `'leading'`, `'center'`, `'trailing'` or a guide. */
export type HorizontalAlignment = types.HorizontalAlignment;

/**
 * Upright guides that have no name as a string.
 * @example const Colon = HorizontalAlignment.custom((d) => d.width / 2);
 */
export const HorizontalAlignment = {
  /** The centre between the leading and trailing edges. */
  center: HorizontalGuides.center,
  /** Makes a guide that passes out of nested stacks. Make it once, outside render. */
  custom: (defaultValue: ComputeGuide) => custom('horizontal', 'HorizontalAlignment', defaultValue),
} as const;

/** A level line that the views in a row share: an edge, `'center'`, a text baseline or a guide. */
export type VerticalAlignment = types.VerticalAlignment;

/**
 * Level guides that have no name as a string.
 * @example const FirstThird = VerticalAlignment.custom((d) => d.height / 3);
 */
export const VerticalAlignment = {
  /** The centre between the top and bottom edges. */
  center: VerticalGuides.center,
  /** Makes a guide that passes out of nested stacks. Make it once, outside render. */
  custom: (defaultValue: ComputeGuide) => custom('vertical', 'VerticalAlignment', defaultValue),
} as const;

class GuideLayer extends ModifierLayer<{ guide: Guide; compute: ComputeGuide }> {
  override declaresGuide(guide: Guide): boolean {
    return guide === this.props.guide || super.declaresGuide(guide);
  }

  protected override findGuide(proposal: Proposal, guide: Guide) {
    const { compute } = this.props;
    if (guide !== this.props.guide) return super.findGuide(proposal, guide);
    const value = evaluateGuide(compute, dimensionsOf(this.inner, proposal), this.check);
    return value ?? super.findGuide(proposal, guide);
  }
}

/**
 * Says where one of the view's guides lies, from its top leading corner. It has an effect wherever
 * the view is lined up on that guide.
 * @example alignmentGuide('leading', (d) => d.guide('trailing'))
 */
export const alignmentGuide = defineModifier(
  'alignmentGuide',
  (chain, guide: types.AlignmentGuide, compute: ComputeGuide) => {
    chain.wrap(GuideLayer, {
      guide: toGuideOnEitherAxis(guide, chain.check),
      compute: chain.check.callback('the second argument', compute),
    });
  },
);
