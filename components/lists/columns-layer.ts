import { ContainerLayer, guideOf, type Placement } from '../../renderer/layout/index.js';
import { largest, sum, type Proposal, type Size } from '../../renderer/values/index.js';
import { LabelColumn } from '../labels/labeled-row.js';

const ROW_SPACING = 12;

/**
 * Lines rows up on `LabelColumn`. A stack would offer each row the whole width and then shift it,
 * so that a flexible control stuck out. Here a row is offered only what lies after its start.
 */
export class ColumnsLayer extends ContainerLayer<undefined> {
  protected measure(proposal: Proposal): Size {
    const rows = this.rows(proposal);
    const heights = rows.map(({ size }) => size.height);
    return {
      width: largest(
        rows.map(({ x, size }) => x + size.width),
        0,
      ),
      height: sum(heights) + ROW_SPACING * Math.max(0, rows.length - 1),
    };
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    let y = 0;
    return this.rows(proposal).map((row) => {
      const placement = this.placeIn(size, row.layer, row.offer, row.x, y);
      y += row.size.height + ROW_SPACING;
      return placement;
    });
  }

  private rows({ width }: Proposal) {
    const whole = { width, height: undefined };
    const labels = this.children.map((layer) => guideOf(layer, whole, LabelColumn));
    const column = largest(labels, 0);
    return this.children.map((layer) => {
      const indent = column - guideOf(layer, whole, LabelColumn);
      const offer = { ...whole, width: width === undefined ? width : Math.max(0, width - indent) };
      // With less room, a label may wrap and so come out narrower.
      const x = column - guideOf(layer, offer, LabelColumn);
      return { layer, offer, x, size: layer.size(offer) };
    });
  }
}
