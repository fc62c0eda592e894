import {
  fixedRange,
  guideOf,
  guideOfBox,
  isOnlySpacer,
  PLAIN_SPACING,
  SizingLayer,
  withPlainEdges,
  type Guide,
  type GuidePair,
  type LengthRange,
  type Placement,
  type Spacing,
} from '../../renderer/layout/index.js';
import {
  across,
  along,
  clamp,
  ZERO_SIZE,
  type Axis,
  type Edge,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';

/** A box that a view is aligned in. */
export abstract class BoxLayer<Props extends { alignment: GuidePair }> extends SizingLayer<Props> {
  /** Whether the box has a say on each axis. */
  protected abstract get constrains(): { width: boolean; height: boolean };

  /** What the view is proposed when it is placed. */
  protected finalProposal(proposal: Proposal): Proposal {
    return this.innerProposal(proposal);
  }

  protected override placeInner(proposal: Proposal): Placement {
    const { inner } = this;
    const size = this.size(proposal);
    const offer = this.finalProposal(proposal);
    const offset = (guide: Guide) =>
      guideOfBox(size, guide, this.check) - guideOf(inner, offer, guide);
    const { horizontal, vertical } = this.props.alignment;
    return this.placeIn(size, inner, offer, offset(horizontal), offset(vertical));
  }

  protected override findSpacing(): Spacing {
    const { width, height } = this.constrains;
    const { spacing } = this.inner;
    const isMoved = (edge: Edge) =>
      (edge === 'top' || edge === 'bottom' ? height : width) && !isOnlySpacer(spacing[edge]);
    return spacing === PLAIN_SPACING ? spacing : withPlainEdges(spacing, isMoved);
  }
}

/** A box that has a set length on some of its sides, and the view's on the others. */
export abstract class FixedBoxLayer<
  Props extends { alignment: GuidePair },
> extends BoxLayer<Props> {
  protected abstract readonly sides: Proposal;

  protected get constrains() {
    return { width: this.sides.width !== undefined, height: this.sides.height !== undefined };
  }

  protected override innerProposal(proposal: Proposal): Proposal {
    const { width = proposal.width, height = proposal.height } = this.sides;
    return { width, height };
  }

  protected override sizeAtHand(): Size | undefined {
    const { width, height } = this.sides;
    return width !== undefined && height !== undefined ? { width, height } : undefined;
  }

  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    const [length, ownThickness] = [along(axis, this.sides), across(axis, this.sides)];
    if (length !== undefined) return fixedRange(length);
    if (ownThickness === undefined) return this.inner.lengthRange(axis, thickness);
    return { ...this.inner.lengthRange(axis, ownThickness), isConstant: true };
  }

  protected override measure(proposal: Proposal): Size {
    const { width, height } = this.sides;
    const inner = this.sizeAtHand() ?? super.measure(proposal);
    return { width: width ?? inner.width, height: height ?? inner.height };
  }
}

export class FixedFrameLayer extends FixedBoxLayer<Proposal & { alignment: GuidePair }> {
  protected get sides(): Proposal {
    return this.props;
  }
}

/** One side of a flexible frame. The ideal lies within the other two. */
export interface Bounds {
  readonly min: number | undefined;
  readonly ideal: number | undefined;
  readonly max: number | undefined;
}

function offer({ min = 0, ideal, max = Infinity }: Bounds, proposed: number | undefined) {
  return proposed === undefined ? ideal : clamp(proposed, min, max);
}

function answer({ min, ideal, max }: Bounds, proposed: number | undefined, inner: number) {
  const kept = clamp(inner, min ?? 0, max ?? Infinity);
  return proposed === undefined ? (ideal ?? kept) : clamp(proposed, min ?? kept, max ?? kept);
}

/** A side that nothing has decided stays unspecified, so that the view keeps its ideal length. */
function finalOffer(bounds: Bounds, proposed: number | undefined, length: number) {
  const { min = -Infinity, ideal, max = Infinity } = bounds;
  const isFree = proposed === undefined && ideal === undefined && min < length && length < max;
  return isFree ? undefined : length;
}

/** Whether the view inside has no say in a side. */
const decides = ({ min, max }: Bounds, proposed: number | undefined) =>
  min !== undefined && max !== undefined && proposed !== undefined;

const isBounded = ({ min, ideal, max }: Bounds) => (min ?? ideal ?? max) !== undefined;

export class FlexibleFrameLayer extends BoxLayer<{
  width: Bounds;
  height: Bounds;
  alignment: GuidePair;
}> {
  protected get constrains() {
    return { width: isBounded(this.props.width), height: isBounded(this.props.height) };
  }

  protected override innerProposal({ width, height }: Proposal): Proposal {
    return { width: offer(this.props.width, width), height: offer(this.props.height, height) };
  }

  protected override measure(proposal: Proposal): Size {
    const isDecided =
      decides(this.props.width, proposal.width) && decides(this.props.height, proposal.height);
    const inner = isDecided ? ZERO_SIZE : super.measure(proposal);
    return {
      width: answer(this.props.width, proposal.width, inner.width),
      height: answer(this.props.height, proposal.height, inner.height),
    };
  }

  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    const { width, height } = this.props;
    const [bounds, other] = axis === 'horizontal' ? [width, height] : [height, width];
    if (offer(bounds, 0) !== 0 || offer(bounds, Infinity) !== Infinity)
      return super.findRange(axis, thickness);
    const { least, greatest, isConstant } = this.inner.lengthRange(axis, offer(other, thickness));
    return {
      least: answer(bounds, 0, least),
      greatest: answer(bounds, Infinity, greatest),
      isConstant,
    };
  }

  protected override finalProposal(proposal: Proposal): Proposal {
    const size = this.size(proposal);
    return {
      width: finalOffer(this.props.width, proposal.width, size.width),
      height: finalOffer(this.props.height, proposal.height, size.height),
    };
  }
}
