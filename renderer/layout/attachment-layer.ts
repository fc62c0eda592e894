import { isSameSize, NO_INSETS, type Proposal } from '../values/index.js';
import type { GuidePair } from './alignment.js';
import { guideOf, guideOfBox } from './dimensions.js';
import type { Guide } from './guide.js';
import { insetProposal } from './inset-layer.js';
import type { Layer } from './layer.js';
import { ModifierLayer } from './modifier-layer.js';
import type { Placement } from './placement.js';

export interface Attachment {
  readonly side: 'behind' | 'inFront';
  readonly alignment: GuidePair;
}

/** An overlay or a background: a second view that is proposed the first one's size. */
export class AttachmentLayer<Props extends Attachment = Attachment> extends ModifierLayer<Props> {
  /** The room along the first view's edges that the second keeps out of. */
  protected insets = NO_INSETS;

  protected get content(): Layer | undefined {
    return this.node.slot(this.link.slot);
  }

  override get children(): readonly Layer[] {
    return this.inOrder(this.inner, this.content);
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { content } = this;
    return this.inOrder(this.placeInner(proposal), content && this.placeContent(content, proposal));
  }

  private placeContent(content: Layer, proposal: Proposal): Placement {
    const { inner, insets } = this;
    const size = this.size(proposal);
    const { width = 0, height = 0 } = insetProposal(size, insets);
    const room = { width, height };
    const offset = (guide: Guide) => {
      const own = isSameSize(room, size)
        ? guideOf(inner, proposal, guide)
        : guideOfBox(room, guide, this.check);
      return own - guideOf(content, room, guide);
    };
    const { horizontal, vertical } = this.props.alignment;
    const x = insets.leading + offset(horizontal);
    const y = insets.top + offset(vertical);
    return this.placeIn(size, content, room, x, y);
  }

  private inOrder<T>(inner: T, content: T | undefined): T[] {
    if (content === undefined) return [inner];
    return this.props.side === 'behind' ? [content, inner] : [inner, content];
  }
}
