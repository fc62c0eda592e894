import type { ReactElement, Ref } from 'react';
import { ModifierLayer, place, type Placement } from '../../renderer/layout/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import type { Proposal, Size } from '../../renderer/values/index.js';
import { modifier } from '../core/modifier.js';
import { ToolbarRow } from '../toolbars/toolbar-row.js';
import { BAR_MARGIN } from './bar-layer.js';

const LEAST_HEIGHT = 49;
const PADDING = 8;

/** Spreads a row of views across the page. With none in it, it is flat. */
class BottomBarLayer extends ModifierLayer<undefined> {
  protected override innerProposal({ width }: Proposal): Proposal {
    return { width: width && Math.max(0, width - 2 * BAR_MARGIN), height: undefined };
  }

  protected override measure(proposal: Proposal): Size {
    const { width, height } = super.measure(proposal);
    return {
      width: proposal.width ?? width,
      height: this.node.subviews.length > 0 ? Math.max(LEAST_HEIGHT, height + 2 * PADDING) : 0,
    };
  }

  protected override placeInner(proposal: Proposal): Placement {
    const offer = this.innerProposal(proposal);
    const [room, own] = [this.size(proposal), this.inner.size(offer)];
    return place(this.inner, offer, (room.width - own.width) / 2, (room.height - own.height) / 2);
  }
}

const asBar = modifier('bottomBar', (chain) => chain.wrap(BottomBarLayer, undefined));

export const BottomBar = ({ ref }: { ref: Ref<ViewNode> }): ReactElement => (
  <ToolbarRow ref={ref} modifiers={[asBar]} />
);
