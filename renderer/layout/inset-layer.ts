import {
  across,
  isRightToLeft,
  oriented,
  rectAt,
  type Axis,
  type EdgeInsets,
  type Environment,
  type Proposal,
  type Rect,
  type Size,
} from '../values/index.js';
import { rangeInLine, type LengthRange } from './length-range.js';
import { SizingLayer } from './modifier-layer.js';
import type { Placement } from './placement.js';
import { withPlainEdges, type Spacing } from './spacing.js';

const less = (length: number | undefined, amount: number) =>
  length === undefined ? undefined : Math.max(0, length - amount);

export const insetProposal = ({ width, height }: Proposal, insets: EdgeInsets): Proposal => ({
  width: less(width, insets.leading + insets.trailing),
  height: less(height, insets.top + insets.bottom),
});

export const outsetSize = ({ width, height }: Size, insets: EdgeInsets): Size => ({
  width: Math.max(0, width + insets.leading + insets.trailing),
  height: Math.max(0, height + insets.top + insets.bottom),
});

/** A frame at the origin with its edges moved outwards. */
export function outsetFrame(size: Size, insets: EdgeInsets, environment: Environment): Rect {
  const left = isRightToLeft(environment) ? insets.trailing : insets.leading;
  return rectAt({ x: -left, y: -insets.top }, outsetSize(size, insets));
}

/** Keeps room around a view. */
export abstract class InsetLayer<Props> extends SizingLayer<Props> {
  protected abstract insets(proposal: Proposal): EdgeInsets;

  protected override innerProposal(proposal: Proposal): Proposal {
    return insetProposal(proposal, this.insets(proposal));
  }

  protected override measure(proposal: Proposal): Size {
    return outsetSize(super.measure(proposal), this.insets(proposal));
  }

  protected override placeInner(proposal: Proposal): Placement {
    const { leading, top } = this.insets(proposal);
    return this.placeIn(
      this.size(proposal),
      this.inner,
      this.innerProposal(proposal),
      leading,
      top,
    );
  }
}

export class PaddingLayer extends InsetLayer<EdgeInsets> {
  protected insets(): EdgeInsets {
    return this.props;
  }

  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    const { top, leading, bottom, trailing } = this.props;
    const padding = axis === 'horizontal' ? leading + trailing : top + bottom;
    // Padding that is negative makes the view an offer where there was none.
    if (padding < 0) return super.findRange(axis, thickness);
    const offer = this.innerProposal(oriented(axis, undefined, thickness));
    return rangeInLine([this.inner.lengthRange(axis, across(axis, offer))], padding);
  }

  protected override findSpacing(): Spacing {
    return withPlainEdges(this.inner.spacing, (edge) => this.props[edge] !== 0);
  }
}
