import {
  ContainerLayer,
  followsAxisKey,
  locate,
  place,
  spacingAround,
  type Guide,
  type Layer,
  type Observer,
  type Placement,
  type Spacing,
} from '../../renderer/layout/index.js';
import {
  along,
  at,
  TOLERANCE,
  ZERO_SIZE,
  type Axis,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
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

  override unseenChoices(): readonly Layer[] {
    const { activeChildren } = this;
    return this.children.filter((layer) => !activeChildren.includes(layer));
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

/** A copy of a view's layers that answers as it would in another container. */
function standIn(layer: Layer, container: Layer): Layer {
  const copy = Object.create(layer) as Layer;
  copy.forget();
  copy.outer = container;
  copy.wrapped = layer.wrapped && standIn(layer.wrapped, copy);
  return copy;
}

/** A LayoutThatFits. */
export class FittingLayoutLayer
  extends ContainerLayer<{
    axes: readonly Axis[];
    arrangements: readonly Arrangement[];
  }>
  implements Observer
{
  override readonly observer = this;
  private knownCandidates: Layer[] | undefined = undefined;
  private shownAxis: Axis | undefined = undefined;

  override get axis(): Axis | undefined {
    return this.shownAxis;
  }

  adjust(): boolean {
    const proposal = locate(this)?.proposal;
    const axis = proposal && this.winner(proposal)?.axis;
    if (axis === this.shownAxis) return false;
    this.shownAxis = axis;
    this.node.forgetSubtree();
    this.invalidate();
    return true;
  }

  /** The gaps around it help to decide which layout fits, so they cannot depend on that. */
  protected override findSpacing(): Spacing {
    const fixed = this.children.filter((layer) => !layer.value(followsAxisKey));
    return spacingAround(fixed.map((layer) => layer.spacing));
  }

  protected measure(proposal: Proposal): Size {
    return this.winner(proposal)?.size(proposal) ?? ZERO_SIZE;
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const placements = this.winner(proposal)?.placements(proposal) ?? [];
    return placements.map((placement, index) => ({
      ...placement,
      layer: at(this.children, index),
    }));
  }

  override forget(): void {
    super.forget();
    this.knownCandidates = undefined;
  }

  private winner(proposal: Proposal): Layer | undefined {
    const { axes, arrangements } = this.props;
    this.knownCandidates ??= arrangements.map((each) => this.candidateFor(each));
    return firstThatFits(this.knownCandidates, axes, proposal);
  }

  /** Spacers and Dividers turn with each layout, so each measures its own copies of them. */
  private candidateFor(arrangement: Arrangement): Layer {
    const children: Layer[] = [];
    const candidate = borrow(arrangement, this, children);
    for (const layer of this.children) {
      children.push(layer.value(followsAxisKey) ? standIn(layer, candidate) : layer);
    }
    return candidate;
  }
}
