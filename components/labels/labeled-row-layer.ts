import {
  DEFAULT_GAP,
  place,
  StackLayer,
  VerticalGuides,
  type LengthRange,
  type Placement,
  type StackOptions,
} from '../../renderer/layout/index.js';
import { isRightToLeft, type Axis, type Proposal, type Size } from '../../renderer/values/index.js';

/** As a Spacer between them would leave. */
export const SPREAD_ROW: StackOptions = {
  axis: 'horizontal',
  guide: VerticalGuides.center,
  spacing: DEFAULT_GAP,
};

/** A label at the leading edge, and a control at the trailing one. It takes the width that it is proposed. */
export class LabeledRowLayer extends StackLayer {
  protected override measure(proposal: Proposal): Size {
    const { width, height } = super.measure(proposal);
    return { width: Math.max(width, proposal.width ?? 0), height };
  }

  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    const range = super.findRange(axis, thickness);
    return axis === 'horizontal' ? { ...range, greatest: Infinity } : range;
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const [label, control] = super.arrange(proposal, size);
    if (!label || !control) return label ? [label] : [];
    const x = isRightToLeft(this.environment) ? 0 : size.width - control.size.width;
    return [label, place(control.layer, control.proposal, x, control.y, control.size)];
  }
}
