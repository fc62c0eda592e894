import {
  DEFAULT_GAP,
  lineUp,
  StackLayer,
  VerticalGuides,
  type LengthRange,
  type LineUp,
  type Placement,
  type StackOptions,
  PLAIN_SPACING,
  type Spacing,
  fixedRange,
  shareLength,
} from '../../renderer/layout/index.js';
import { at, type Axis, type Proposal, type Size } from '../../renderer/values/index.js';

/** As a Spacer between them would leave. */
export const SPREAD_ROW: StackOptions = {
  axis: 'horizontal',
  guide: VerticalGuides.center,
  spacing: DEFAULT_GAP,
};

/** A label at the leading edge, and a control at the trailing one. It takes the width that it is proposed. */
export class LabeledRowLayer extends StackLayer {
  /** Whether the control may be taller than the row, on whose middle it is then centred. */
  protected readonly overhangs: boolean = false;

  protected override measure(proposal: Proposal): Size {
    const { width, height } = super.measure(proposal);
    return { width: Math.max(width, proposal.width ?? 0), height };
  }

  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    const range = super.findRange(axis, thickness);
    return axis === 'horizontal' ? { ...range, greatest: Infinity } : range;
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { children } = this;
    const room = { width: proposal.width, height: proposal.height ?? size.height };
    const offers = shareLength(this, 'horizontal', room, DEFAULT_GAP * (children.length - 1));
    const line: LineUp = this.overhangs
      ? { extent: size.height }
      : lineUp(children, offers, this.props.guide);
    return children.slice(0, 2).map((layer, index) => {
      const offer = at(offers, index);
      const { width, height } = layer.size(offer);
      const y = line.offsets?.[index] ?? (line.extent - height) / 2;
      return this.placeIn(size, layer, offer, index === 0 ? 0 : size.width - width, y);
    });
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
  protected override readonly overhangs = true;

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
}
