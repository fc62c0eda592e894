import { OffsetLayer } from '../../renderer/layout/index.js';
import type { Check, Point } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

export function toPoint(point: Partial<Point>, check: Check): Point {
  const { x, y } = check.options(point, ['x', 'y']);
  return { x: check.number('x', x) ?? 0, y: check.number('y', y) ?? 0 };
}

class FixedOffsetLayer extends OffsetLayer<Point> {
  override get movesInner(): boolean {
    return true;
  }

  protected offsetFor(amount: Point): Point {
    return amount;
  }
}

/**
 * Shows the view somewhere else, and leaves its place in the layout as it was. `x` runs towards the
 * trailing edge.
 * @example offset({ y: -4 })
 */
export const offset = defineModifier('offset', (chain, amount: Partial<Point>) =>
  chain.wrap(FixedOffsetLayer, toPoint(amount, chain.check)),
);
