import { isRightToLeft } from '../environment/keys.js';
import { across, along, oriented } from '../values/geometry.js';
import type { Axis, Proposal, Size } from '../values/geometry.js';
import { at } from '../values/lists.js';
import { sum } from '../values/numbers.js';
import { ContainerLayer } from './container-layer.js';
import type { Guide } from './guide.js';
import type { Layer } from './layer.js';
import { lineUp, sizesOf } from './line-up.js';
import { place, type Placement } from './placement.js';
import { claimsOf, shareLength, type Claim } from './share-length.js';
import { gapBetween } from './spacing.js';
import { arrangeLine } from './yoga.js';

export interface StackOptions {
  readonly axis: Axis;
  readonly guide: Guide;
  readonly spacing: number | undefined;
}

/** The gap before each of some neighbours, which is 0 before the first. */
const gapsBefore = (layers: readonly Layer[], axis: Axis, spacing: number | undefined) =>
  layers.map((layer, i) =>
    i === 0 ? 0 : (spacing ?? gapBetween(at(layers, i - 1).spacing, layer.spacing, axis)),
  );

/** An HStack or a VStack. */
export class StackLayer extends ContainerLayer<StackOptions> {
  private knownGaps: number[] | undefined = undefined;
  private knownClaims: readonly Claim[] | undefined = undefined;

  override get axis(): Axis | undefined {
    return this.props.axis;
  }

  override get priority(): number {
    return this.node.soleSubview?.priority ?? 0;
  }

  private get gaps(): number[] {
    return (this.knownGaps ??= gapsBefore(this.children, this.props.axis, this.props.spacing));
  }

  /** The rows of a list are asked for each new width with no height, so those claims are kept. */
  claims(thickness: number | undefined): readonly Claim[] {
    if (thickness !== undefined) return claimsOf(this.children, this.props.axis, thickness);
    return (this.knownClaims ??= claimsOf(this.children, this.props.axis, thickness));
  }

  protected measure(proposal: Proposal): Size {
    const { children } = this;
    const { axis, guide } = this.props;
    let length = sum(this.gaps);
    const offers = shareLength(this, axis, proposal, length);
    const sizes = sizesOf(children, offers);
    for (const size of sizes) length += along(axis, size);
    return oriented(axis, Math.max(length, 0), lineUp(children, offers, guide, sizes).extent);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { children, gaps } = this;
    const { axis, guide } = this.props;
    const thickness = across(axis, proposal) ?? across(axis, size);
    const final = oriented(axis, along(axis, proposal), thickness);
    const offers = shareLength(this, axis, final, sum(gaps));
    const sizes = sizesOf(children, offers);
    const { extent, offsets } = lineUp(children, offers, guide, sizes);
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
    return points.map(({ x, y }, i) => place(at(children, i), at(offers, i), x + shift, y));
  }

  override forget(): void {
    super.forget();
    this.knownGaps = this.knownClaims = undefined;
  }
}
