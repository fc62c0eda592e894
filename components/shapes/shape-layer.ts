import { shape } from '../../renderer/display/shape-item.js';
import type { Item } from '../../renderer/display/items.js';
import type { ShapeItem } from '../../renderer/display/shape-item.js';
import { resolveForeground } from '../../renderer/environment/style.js';
import { Layer } from '../../renderer/layout/layer.js';
import { takeProposal, type Proposal, type Size } from '../../renderer/values/geometry.js';

/** A view that takes what it is proposed, and fills an outline with the foreground style. */
export abstract class ShapeLayer<Props = undefined> extends Layer<Props> {
  protected abstract outline(size: Size): ShapeItem['outline'];

  protected measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override paint(_: Proposal, size: Size): Item {
    return shape(
      this,
      size,
      this.outline(size),
      this.fade('paint', resolveForeground(this.environment)),
    );
  }
}
