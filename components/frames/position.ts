import {
  locateAnchor,
  PLAIN_SPACING,
  SizingLayer,
  toAnchor,
  type AnchorPoint,
  type CheckedAnchor,
} from '../../renderer/layout/index.js';
import type { Point, Proposal, Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { toPoint } from './offset.js';

export interface PositionOptions extends Partial<Point> {
  /**
   * The point of the view that goes there.
   * @default 'center'
   */
  anchor?: AnchorPoint;
}

class PositionLayer extends SizingLayer<Point & { anchor: CheckedAnchor }> {
  override get movesInner(): boolean {
    return true;
  }

  protected override measure(proposal: Proposal): Size {
    const { width, height } = proposal;
    if (width !== undefined && height !== undefined) return { width, height };
    const inner = this.inner.size(proposal);
    return { width: width ?? inner.width, height: height ?? inner.height };
  }

  protected override placeInner(proposal: Proposal) {
    const size = this.size(proposal);
    const anchor = locateAnchor(this.props.anchor, this.inner, size);
    return this.placeIn(size, this.inner, size, this.props.x - anchor.x, this.props.y - anchor.y);
  }

  protected override findSpacing() {
    return PLAIN_SPACING;
  }
}

/**
 * Takes all that is proposed, and centres the view on a point in it, from the top leading corner.
 * @example position({ x: 100, y: 40 })
 * @example position({ x: 20, y: 40, anchor: 'leadingFirstTextBaseline' })
 */
export const position = defineModifier('position', (chain, options: PositionOptions) => {
  const { check } = chain;
  const { anchor, ...point } = check.options(options, ['x', 'y', 'anchor']);
  chain.wrap(PositionLayer, { ...toPoint(point, check), anchor: toAnchor(anchor, check) });
});
