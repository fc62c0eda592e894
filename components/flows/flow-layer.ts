import { guideOfBox, type Guide } from '../../renderer/layout/index.js';
import {
  along,
  largest,
  oriented,
  UNSPECIFIED,
  type Proposal,
} from '../../renderer/values/index.js';
import { LinesLayer, type Line, type LinesOptions, type Spread } from './lines-layer.js';

export interface FlowOptions extends LinesOptions {
  /** What the lines themselves are lined up on. */
  readonly lineGuide: Guide;
  readonly isJustified: boolean;
}

/** An HFlow or a VFlow. */
export class FlowLayer extends LinesLayer<FlowOptions> {
  protected lines(proposal: Proposal): Line[] {
    const { axis } = this;
    const room = along(axis, proposal) ?? Infinity;
    const items = this.children.map((layer) => {
      const isTooLong = along(axis, layer.size(UNSPECIFIED)) > room;
      const offer = isTooLong ? oriented(axis, room, undefined) : UNSPECIFIED;
      return { layer, offer, length: along(axis, layer.size(offer)) };
    });
    return this.wrap(items, room).map((each) => this.lineOf(each));
  }

  protected lengthAround(lines: readonly Line[], room = 0): number {
    const lengths = lines.map(({ length }) => length);
    return largest(lengths, this.props.isJustified && lines.length > 1 ? room : 0);
  }

  protected spread(line: Line, length: number, isLast: boolean): Spread {
    const { axis, lineGuide, isJustified } = this.props;
    const gapCount = line.items.length - 1;
    if (isJustified && !isLast && gapCount > 0) {
      return { lead: 0, between: (length - line.length) / gapCount };
    }
    const guideIn = (extent: number) =>
      guideOfBox(oriented(axis, extent, line.thickness), lineGuide, this.check);
    return { lead: guideIn(length) - guideIn(line.length), between: 0 };
  }
}
