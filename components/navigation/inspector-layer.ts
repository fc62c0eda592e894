import { InsetLayer, type Layer, type Placement } from '../../renderer/layout/index.js';
import {
  NO_INSETS,
  type EdgeInsets,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';

/** The share of the width that a column can take at most. */
const GREATEST_SHARE = 0.6;

/** Puts a column at the trailing edge. While there is one, it takes all of the room that it is proposed. */
export class InspectorLayer extends InsetLayer<undefined> {
  private get column(): Layer | undefined {
    return this.node.slot(this.link.slot);
  }

  override get children(): readonly Layer[] {
    return this.column ? [this.inner, this.column] : [this.inner];
  }

  protected insets({ width, height }: Proposal): EdgeInsets {
    const { column } = this;
    if (!column?.children.length) return NO_INSETS;
    return {
      ...NO_INSETS,
      trailing: column.size({ width: width && width * GREATEST_SHARE, height }).width,
    };
  }

  protected override measure(proposal: Proposal): Size {
    const size = super.measure(proposal);
    if (!this.column?.children.length) return size;
    const { width = size.width, height = size.height } = proposal;
    return { width, height };
  }

  protected override placeInner(proposal: Proposal): Placement {
    const [size, offer] = [this.size(proposal), this.innerProposal(proposal)];
    const view = this.inner.size(offer);
    const x = (size.width - this.insets(proposal).trailing - view.width) / 2;
    return this.placeIn(size, this.inner, offer, x, (size.height - view.height) / 2);
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { column } = this;
    const view = this.placeInner(proposal);
    if (!column) return [view];
    const size = this.size(proposal);
    const width = this.insets(proposal).trailing;
    return [
      view,
      this.placeIn(size, column, { width, height: size.height }, size.width - width, 0),
    ];
  }
}
