import { insetRect, moveRect, toCss, unionRect, type Rect } from '../values/index.js';
import type { Filter } from './marks.js';

/** A blur fades to nothing within this many radii. */
const REACH = 3;

/** What something covers once it is filtered. */
export function filteredBounds(bounds: Rect, filter: Filter): Rect {
  const blurred = insetRect(bounds, -REACH * filter.radius);
  return filter.type === 'blur'
    ? blurred
    : unionRect(bounds, moveRect(blurred, filter.x, filter.y));
}

export function scaleFilter(filter: Filter, factor: number): Filter {
  const radius = filter.radius * factor;
  if (filter.type === 'blur') return { ...filter, radius };
  return { ...filter, radius, x: filter.x * factor, y: filter.y * factor };
}

export const filterToCss = (filter: Filter): string =>
  filter.type === 'blur'
    ? `blur(${filter.radius}px)`
    : `drop-shadow(${filter.x}px ${filter.y}px ${filter.radius}px ${toCss(filter.color)})`;

/** All that can show in an area once it is filtered. */
export const filterSource = (area: Rect, filter: Filter): Rect =>
  filteredBounds(area, filter.type === 'blur' ? filter : { ...filter, x: -filter.x, y: -filter.y });
