import { child, group, type Item } from '../../renderer/display/index.js';
import { DEFAULT_GAP, SizingLayer, type Placement } from '../../renderer/layout/index.js';
import { dynamicTypeSizeKey, typeScale } from '../../renderer/text/index.js';
import {
  isRightToLeft,
  resolveStyle,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { glyphSize, paintGlyph, type Sign } from '../images/glyphs.js';

/** Takes the proposed width, with a link's label at its leading edge and a chevron at the trailing one. */
export class LinkRowLayer extends SizingLayer<undefined> {
  private get chevron(): Sign {
    return { name: 'forward', scale: typeScale('body', this.environment.get(dynamicTypeSizeKey)) };
  }

  private get reserved(): number {
    return glyphSize(this.chevron).width + DEFAULT_GAP;
  }

  protected override innerProposal({ width, height }: Proposal): Proposal {
    return { width: width && Math.max(0, width - this.reserved), height };
  }

  protected override measure(proposal: Proposal): Size {
    const label = super.measure(proposal);
    return {
      width: Math.max(label.width + this.reserved, proposal.width ?? 0),
      height: Math.max(label.height, glyphSize(this.chevron).height),
    };
  }

  protected override placeInner(proposal: Proposal): Placement {
    const [size, offer] = [this.size(proposal), this.innerProposal(proposal)];
    return this.placeIn(
      size,
      this.inner,
      offer,
      0,
      (size.height - this.inner.size(offer).height) / 2,
    );
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const { environment } = this;
    const glyph = paintGlyph(this, this.chevron, resolveStyle('tertiary', environment));
    const x = isRightToLeft(environment) ? 0 : size.width - glyph.size.width;
    const chevron = child(glyph, x, (size.height - glyph.size.height) / 2);
    const label = super.paint(proposal, size);
    return group(size, label ? [child(label), chevron] : [chevron]);
  }
}
