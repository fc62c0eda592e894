import type { Axis, Proposal, Size } from '../values/index.js';
import { HorizontalGuides } from './guide.js';
import type { LengthRange } from './length-range.js';
import { place, type Placement } from './placement.js';
import { StackLayer, type StackOptions } from './stack-layer.js';

export const IMPLICIT_COLUMN: StackOptions = {
  axis: 'vertical',
  guide: HorizontalGuides.center,
  spacing: undefined,
};

/** Stands where one view is expected: several form a stack, and a single one is left alone. */
export class ImplicitStackLayer extends StackLayer {
  override get axis(): Axis | undefined {
    return this.node.soleSubview ? undefined : this.props.axis;
  }

  protected override measure(proposal: Proposal): Size {
    return this.node.soleSubview?.size(proposal) ?? super.measure(proposal);
  }

  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    return this.node.soleSubview?.lengthRange(axis, thickness) ?? super.findRange(axis, thickness);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const only = this.node.soleSubview;
    return only ? [place(only, proposal)] : super.arrange(proposal, size);
  }
}
