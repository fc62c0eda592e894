import {
  across,
  along,
  at,
  isRightToLeft,
  isSameSize,
  oriented,
  sum,
  type Axis,
  type Proposal,
  type Size,
} from '../values/index.js';
import { ContainerLayer } from './container-layer.js';
import { VerticalGuides, type Guide } from './guide.js';
import type { Layer } from './layer.js';
import { rangeAbreast, rangeInLine, type LengthRange } from './length-range.js';
import { linesUpPlainly, lineUp, sizesOf } from './line-up.js';
import { place, type Placement } from './placement.js';
import { claimsOf, shareLength, type Claim } from './share-length.js';
import { gapBetween } from './spacing.js';
import { arrangeLine } from './yoga.js';

export interface StackOptions {
  readonly axis: Axis;
  readonly guide: Guide;
  /** A function gives the gap between two neighbours. */
  readonly spacing: number | undefined | ((before: Layer, after: Layer) => number);
}

/** Those of an HStack with no props. */
export const PLAIN_ROW: StackOptions = {
  axis: 'horizontal',
  guide: VerticalGuides.center,
  spacing: undefined,
};

/** The gap before each of some neighbours, which is 0 before the first. */
const gapsBefore = (layers: readonly Layer[], axis: Axis, spacing: StackOptions['spacing']) =>
  layers.map((layer, i) => {
    const before = layers[i - 1];
    if (!before) return 0;
    if (typeof spacing === 'function') return spacing(before, layer);
    return spacing ?? gapBetween(before.spacing, layer.spacing, axis);
  });

/** What a stack knows of its children whatever it is proposed. */
interface Survey {
  readonly gaps: readonly number[];
  readonly totalGap: number;
  readonly isPlain: boolean;
  /** The claims with no thickness proposed. The rows of a list are asked so at each new width. */
  claims: readonly Claim[] | undefined;
  /** Whether those hold at any thickness. */
  hasConstantClaims: boolean;
}

function survey(children: readonly Layer[], { axis, guide, spacing }: StackOptions): Survey {
  const gaps = gapsBefore(children, axis, spacing);
  return {
    gaps,
    totalGap: sum(gaps),
    isPlain: linesUpPlainly(children, guide),
    claims: undefined,
    hasConstantClaims: false,
  };
}

/** An HStack or a VStack. */
export class StackLayer extends ContainerLayer<StackOptions> {
  private knownSurvey: Survey | undefined = undefined;

  override get axis(): Axis | undefined {
    return this.props.axis;
  }

  override get priority(): number {
    return this.node.soleSubview?.priority ?? 0;
  }

  private get survey(): Survey {
    return (this.knownSurvey ??= survey(this.children, this.props));
  }

  claims(thickness: number | undefined): readonly Claim[] {
    const { survey, children } = this;
    if (survey.claims && (survey.hasConstantClaims || thickness === undefined))
      return survey.claims;
    const ranges = children.map((layer) => layer.lengthRange(this.props.axis, thickness));
    const claims = claimsOf(children, ranges);
    survey.hasConstantClaims = ranges.every(({ isConstant }) => isConstant);
    if (survey.hasConstantClaims || thickness === undefined) survey.claims = claims;
    return claims;
  }

  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    const { totalGap, isPlain } = this.survey;
    const ranges = (offer: number | undefined) =>
      this.children.map((layer) => layer.lengthRange(axis, offer));
    // Gaps that are negative leave room to share even in no length.
    if (axis === this.props.axis && totalGap >= 0) return rangeInLine(ranges(thickness), totalGap);
    const abreast = axis !== this.props.axis && isPlain && rangeAbreast(ranges(undefined));
    return abreast && (abreast.isConstant || thickness === undefined)
      ? abreast
      : super.findRange(axis, thickness);
  }

  protected measure(proposal: Proposal): Size {
    const { children } = this;
    const { axis, guide } = this.props;
    const { totalGap, isPlain } = this.survey;
    const offers = shareLength(this, axis, proposal, totalGap);
    let length = totalGap;
    let thickness = 0;
    for (let index = 0; index < children.length; index++) {
      const size = at(children, index).size(at(offers, index));
      length += along(axis, size);
      thickness = Math.max(thickness, across(axis, size));
    }
    if (!isPlain) thickness = lineUp(children, offers, guide).extent;
    return oriented(axis, Math.max(length, 0), thickness);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { children } = this;
    const { axis, guide } = this.props;
    const { gaps, totalGap, isPlain } = this.survey;
    const thickness = across(axis, proposal) ?? across(axis, size);
    const final = oriented(axis, along(axis, proposal), thickness);
    const offers = shareLength(this, axis, final, totalGap);
    const sizes = sizesOf(children, offers);
    // One view that fills the stack leaves nothing to arrange.
    if (sizes.length === 1 && isSameSize(at(sizes, 0), size))
      return [place(at(children, 0), at(offers, 0), 0, 0, size)];
    const { extent, offsets } = lineUp(children, offers, guide, sizes, isPlain);
    const rightToLeft = isRightToLeft(this.environment);
    const line = {
      axis,
      isRightToLeft: rightToLeft,
      size: oriented(axis, along(axis, size), extent),
      sizes,
      gaps,
      alignment: offsets ?? guide.fraction ?? 0,
    };
    const points = arrangeLine(line, this);
    // A column that comes out wider or narrower the second time still starts at its leading edge.
    const shift = rightToLeft && axis === 'vertical' ? size.width - extent : 0;
    return points.map(({ x, y }, i) =>
      place(at(children, i), at(offers, i), x + shift, y, at(sizes, i)),
    );
  }

  override forget(): void {
    super.forget();
    this.knownSurvey = undefined;
  }
}
