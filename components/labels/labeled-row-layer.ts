import {
  DEFAULT_GAP,
  place,
  StackLayer,
  VerticalGuides,
  type LengthRange,
  type Placement,
  type StackOptions,
  PLAIN_SPACING,
  type Spacing,
  fixedRange,
  shareLength,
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

/** The row of a switch or a stepper, which keeps the gaps of a control and not those of its label. */
export class ControlRowLayer extends LabeledRowLayer {
  protected override findSpacing(): Spacing {
    return PLAIN_SPACING;
  }
}

/** How far a control may reach into the insets of a list's row, above and below. */
const OVERHANG = 10;

/** The same as a row of a list. That is as tall as a row of its label alone would be. */
export class ListedControlLayer extends ControlRowLayer {
  protected override measure(proposal: Proposal): Size {
    const size = super.measure(proposal);
    const [label] = shareLength(this, 'horizontal', proposal, DEFAULT_GAP);
    const labelHeight = label && this.children[0]?.size(label).height;
    return { ...size, height: Math.max(labelHeight ?? 0, size.height - 2 * OVERHANG) };
  }

  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    return axis === 'horizontal'
      ? super.findRange(axis, thickness)
      : fixedRange(this.size({ width: thickness, height: undefined }).height);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    return super
      .arrange(proposal, size)
      .map((each) =>
        place(each.layer, each.proposal, each.x, (size.height - each.size.height) / 2, each.size),
      );
  }
}
