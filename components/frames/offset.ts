import { ModifierLayer } from '../../renderer/layout/index.js';
import type { Check, Point, Proposal } from '../../renderer/values/index.js';
import { modifier, type Modifier } from '../core/modifier.js';

export function toPoint(point: Partial<Point>, check: Check): Point {
  const { x, y } = check.options(point, ['x', 'y']);
  return { x: check.number('x', x) ?? 0, y: check.number('y', y) ?? 0 };
}

/** Guides still pass out from where the view would have been. */
class OffsetLayer extends ModifierLayer<Point> {
  override get movesInner(): boolean {
    return true;
  }

  protected override arrange(proposal: Proposal) {
    return [this.placeIn(this.size(proposal), this.inner, proposal, this.props.x, this.props.y)];
  }
}

/**
 * Shows the view somewhere else, and leaves its place in the layout as it was. `x` runs towards the
 * trailing edge.
 * @example offset({ y: -4 })
 */
export const offset = (amount: Partial<Point>): Modifier =>
  modifier('offset', (chain) => chain.wrap(OffsetLayer, toPoint(amount, chain.check)));
