import { SizingLayer } from '../../renderer/layout/modifier-layer.js';
import { PLAIN_SPACING } from '../../renderer/layout/spacing.js';
import type { Point, Proposal, Size } from '../../renderer/values/geometry.js';
import { modifier, type Modifier } from '../core/modifier.js';
import { toPoint } from './offset.js';

class PositionLayer extends SizingLayer<Point> {
  protected override measure(proposal: Proposal): Size {
    const { width, height } = proposal;
    if (width !== undefined && height !== undefined) return { width, height };
    const inner = this.inner.size(proposal);
    return { width: width ?? inner.width, height: height ?? inner.height };
  }

  protected override placeInner(proposal: Proposal) {
    const size = this.size(proposal);
    const { width, height } = this.inner.size(size);
    return this.placeIn(
      size,
      this.inner,
      size,
      this.props.x - width / 2,
      this.props.y - height / 2,
    );
  }

  protected override findSpacing() {
    return PLAIN_SPACING;
  }
}

/**
 * Takes all that is proposed, and centres the view on a point in it, from the top leading corner.
 * @example position({ x: 100, y: 40 })
 */
export const position = (point: Partial<Point>): Modifier =>
  modifier('position', (chain) => chain.wrap(PositionLayer, toPoint(point, chain.check)));
