import { InsetLayer, withPlainEdges } from '../../renderer/layout/index.js';
import {
  along,
  axisThrough,
  byEdge,
  finiteOrZero,
  toEdgeInsets,
  type EdgeInsets,
  type Insets,
  type Proposal,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/** The length that comes to the proposed one once it is padded. */
const unpadded = (length: number | undefined, share: number) =>
  length === undefined || share <= -1 ? length : length / (1 + share);

class RelativePaddingLayer extends InsetLayer<EdgeInsets> {
  protected override innerProposal({ width, height }: Proposal): Proposal {
    const { top, leading, bottom, trailing } = this.props;
    return { width: unpadded(width, leading + trailing), height: unpadded(height, top + bottom) };
  }

  protected insets(proposal: Proposal): EdgeInsets {
    const size = this.inner.size(this.innerProposal(proposal));
    return byEdge((edge) => finiteOrZero(this.props[edge] * along(axisThrough(edge), size)));
  }

  protected override findSpacing() {
    return withPlainEdges(this.inner.spacing, (edge) => this.props[edge] !== 0);
  }
}

/**
 * Adds room as a share of the view's own size: of its width at the sides, and of its height above
 * and below. A negative share lets the view overlap its neighbours.
 * @example relativePadding({ horizontal: 0.25 })
 */
export const relativePadding = defineModifier('relativePadding', (chain, shares: Insets) => {
  chain.wrap(RelativePaddingLayer, toEdgeInsets(shares, chain.check));
});
