import { along, ZERO_SIZE, type Axis, type Proposal, type Size } from '../../values/geometry.js';
import { TOLERANCE } from '../../values/numbers.js';
import { ContainerLayer } from '../container-layer.js';
import type { Guide } from '../guide.js';
import type { Layer } from '../layer.js';
import { locate } from '../locate.js';
import { place, type Placement } from '../placement.js';
import { borrow, type Arrangement } from './arrangement.js';

/** The first candidate whose ideal size is within the proposal on the tested axes, else the last. */
function firstThatFits(candidates: readonly Layer[], axes: readonly Axis[], proposal: Proposal) {
  const ideal = {
    width: axes.includes('horizontal') ? undefined : proposal.width,
    height: axes.includes('vertical') ? undefined : proposal.height,
  };
  const fitsOn = (axis: Axis, layer: Layer) =>
    along(axis, layer.size(ideal)) <= (along(axis, proposal) ?? Infinity) + TOLERANCE;
  return candidates.find(
    (layer, i) => i === candidates.length - 1 || axes.every((axis) => fitsOn(axis, layer)),
  );
}

/** A ViewThatFits. Its props are the tested axes. */
export class FittingViewLayer extends ContainerLayer<readonly Axis[]> {
  override get activeChildren(): readonly Layer[] {
    const location = locate(this);
    return location ? this.placements(location.proposal).map(({ layer }) => layer) : [];
  }

  /** It stands for its winner, so edges and centres pass out too. */
  override declaresGuide(guide: Guide): boolean {
    if (guide.merge) return super.declaresGuide(guide);
    return this.children.some((layer) => layer.declaresGuide?.(guide));
  }

  protected measure(proposal: Proposal): Size {
    return firstThatFits(this.children, this.props, proposal)?.size(proposal) ?? ZERO_SIZE;
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const winner = firstThatFits(this.children, this.props, proposal);
    return winner ? [place(winner, proposal)] : [];
  }
}

/** A LayoutThatFits. */
export class FittingLayoutLayer extends ContainerLayer<{
  axes: readonly Axis[];
  arrangements: readonly Arrangement[];
}> {
  private knownCandidates: Layer[] | undefined = undefined;

  protected measure(proposal: Proposal): Size {
    return this.winner(proposal)?.size(proposal) ?? ZERO_SIZE;
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    return this.winner(proposal)?.placements(proposal) ?? [];
  }

  override forget(): void {
    super.forget();
    this.knownCandidates = undefined;
  }

  private winner(proposal: Proposal): Layer | undefined {
    const { axes, arrangements } = this.props;
    this.knownCandidates ??= arrangements.map((each) => borrow(each, this, this.children));
    return firstThatFits(this.knownCandidates, axes, proposal);
  }
}
