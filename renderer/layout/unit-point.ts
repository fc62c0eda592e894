import type { Check, Point } from '../values/index.js';

const NAMED = {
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

/** A point in a view: by name, or as fractions of its size from its top leading corner. */
export type UnitPoint = keyof typeof NAMED | Point;

export function toUnitPoint(name: string, value: UnitPoint, check: Check): Point {
  if (typeof value !== 'object') return check.lookUp(name, value, NAMED);
  const { x, y } = check.options(value, ['x', 'y']);
  return { x: check.number(`${name}.x`, x) ?? 0.5, y: check.number(`${name}.y`, y) ?? 0.5 };
}

export const isUnitPoint = (value: string | object): value is UnitPoint =>
  typeof value === 'object' ? 'x' in value || 'y' in value : Object.hasOwn(NAMED, value);
