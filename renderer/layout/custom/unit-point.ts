import type { Check } from '../../values/check.js';
import type { Point } from '../../values/geometry.js';

const UNIT_POINTS = {
  topLeading: { x: 0, y: 0 },
  top: { x: 0.5, y: 0 },
  topTrailing: { x: 1, y: 0 },
  leading: { x: 0, y: 0.5 },
  center: { x: 0.5, y: 0.5 },
  trailing: { x: 1, y: 0.5 },
  bottomLeading: { x: 0, y: 1 },
  bottom: { x: 0.5, y: 1 },
  bottomTrailing: { x: 1, y: 1 },
};

/** A point in a view: a name, or shares of its size from its top leading corner. */
export type UnitPoint = keyof typeof UNIT_POINTS | Point;

export function toUnitPoint(value: UnitPoint, check: Check): Point {
  if (typeof value !== 'object') return check.lookUp('the anchor', value, UNIT_POINTS);
  const { x, y } = check.options(value, ['x', 'y']);
  return { x: check.number('x', x) ?? 0, y: check.number('y', y) ?? 0 };
}
