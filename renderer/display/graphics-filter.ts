import {
  checkColor,
  resolveColor,
  type Check,
  type ColorValue,
  type Environment,
} from '../values/index.js';
import type { Filter } from './marks.js';

export interface ShadowOptions {
  /** @default black at 33% */
  color?: ColorValue;
  radius: number;
  /** @default 0 */
  x?: number;
  /** @default 0 */
  y?: number;
}

/** An effect on each thing that a graphics context draws from then on. */
export type GraphicsFilter =
  { type: 'blur'; radius: number } | ({ type: 'shadow' } & ShadowOptions);

/** Browsers take seconds over a larger blur, and it looks no different. */
export const LARGEST_RADIUS = 1000;

export function toFilter(filter: GraphicsFilter, environment: Environment, check: Check): Filter {
  check.options(filter as { type: string } & ShadowOptions, ['type', 'radius', 'color', 'x', 'y']);
  check.oneOf('the type of filter', filter.type, ['blur', 'shadow']);
  const radius = Math.min(check.length('radius', filter.radius) ?? 0, LARGEST_RADIUS);
  if (filter.type === 'blur') return { type: 'blur', radius };
  return {
    type: 'shadow',
    radius,
    color: resolveColor(checkColor(filter.color ?? 'rgb(0 0 0 / 33%)', check), environment),
    x: check.number('x', filter.x) ?? 0,
    y: check.number('y', filter.y) ?? 0,
  };
}
