import { SizingLayer } from '../../renderer/layout/index.js';
import type { Proposal } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

interface FixedAxes {
  horizontal?: boolean;
  vertical?: boolean;
}

class FixedSizeLayer extends SizingLayer<FixedAxes> {
  protected override innerProposal({ width, height }: Proposal): Proposal {
    const { horizontal, vertical } = this.props;
    return { width: horizontal ? undefined : width, height: vertical ? undefined : height };
  }
}

/**
 * Gives the view its ideal size, whatever is proposed: on both axes by default, or on those named.
 * @example fixedSize({ vertical: true }) // as tall as its text needs, never truncated
 */
export const fixedSize = defineModifier(
  'fixedSize',
  (chain, axes: FixedAxes = { horizontal: true, vertical: true }) => {
    chain.wrap(FixedSizeLayer, chain.check.options(axes, ['horizontal', 'vertical']));
  },
);
