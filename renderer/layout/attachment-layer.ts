import type { Proposal } from '../values/geometry.js';
import type { GuidePair } from './alignment.js';
import { guideOf } from './dimensions.js';
import type { Guide } from './guide.js';
import type { Layer } from './layer.js';
import { ModifierLayer } from './modifier-layer.js';
import type { Placement } from './placement.js';

export interface Attachment {
  readonly side: 'behind' | 'inFront';
  readonly alignment: GuidePair;
}

/** An overlay or a background: a second view that is proposed the first one's size. */
export class AttachmentLayer<Props extends Attachment = Attachment> extends ModifierLayer<Props> {
  protected get content(): Layer | undefined {
    return this.node.slot(this.link.slot);
  }

  override get children(): readonly Layer[] {
    return this.inOrder(this.inner, this.content);
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { inner, content } = this;
    const size = this.size(proposal);
    const { horizontal, vertical } = this.props.alignment;
    const offset = (layer: Layer, guide: Guide) =>
      guideOf(inner, proposal, guide) - guideOf(layer, size, guide);
    const placement =
      content &&
      this.placeIn(size, content, size, offset(content, horizontal), offset(content, vertical));
    return this.inOrder(this.placeInner(proposal), placement);
  }

  private inOrder<T>(inner: T, content: T | undefined): T[] {
    if (content === undefined) return [inner];
    return this.props.side === 'behind' ? [content, inner] : [inner, content];
  }
}
