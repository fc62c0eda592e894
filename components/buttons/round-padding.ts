import {
  insetProposal,
  outsetSize,
  PLAIN_SPACING,
  SizingLayer,
  type Placement,
} from '../../renderer/layout/index.js';
import { type EdgeInsets, type Proposal, type Size } from '../../renderer/values/index.js';

/** Centres a label in a square whose circle holds all of it. Its props are the least insets. */
export class RoundPaddingLayer extends SizingLayer<EdgeInsets> {
  protected override innerProposal(proposal: Proposal): Proposal {
    return insetProposal(proposal, this.props);
  }

  protected override measure(proposal: Proposal): Size {
    const label = super.measure(proposal);
    const { width, height } = outsetSize(label, this.props);
    const side = Math.max(width, height, Math.ceil(Math.hypot(label.width, label.height)));
    return { width: side, height: side };
  }

  protected override placeInner(proposal: Proposal): Placement {
    const [size, label] = [this.size(proposal), super.measure(proposal)];
    const [x, y] = [(size.width - label.width) / 2, (size.height - label.height) / 2];
    return this.placeIn(size, this.inner, this.innerProposal(proposal), x || 0, y || 0);
  }

  protected override findSpacing() {
    return PLAIN_SPACING;
  }
}
