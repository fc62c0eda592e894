import type { Placement } from '../layout/placement.js';
import type { Axis, Point } from '../values/geometry.js';
import { clamp } from '../values/numbers.js';

/** Pages further than this from the current one get no stop until scrolling comes closer. */
const PAGES_AROUND = 200;

/** The offsets of whole pages, and the end. */
export function pageStops(page: number, range: number, offset: number): number[] {
  if (page < 1) return [];
  const count = Math.ceil(range / page);
  const first = clamp(Math.round(offset / page / PAGES_AROUND - 1) * PAGES_AROUND, 0, count);
  const length = Math.min(count - first, 2 * PAGES_AROUND) + 1;
  return Array.from({ length }, (_, index) => Math.min((first + index) * page, range));
}

/**
 * The offsets that bring each view of the content's outermost container to where the first one
 * starts, so that padding around the container shows at every stop.
 */
export function viewStops(content: Placement, axis: Axis, isMirrored: boolean, range: number) {
  let container = content;
  let views = container.layer.placements(container.proposal);
  while (container.layer.wrapped || (views.length === 1 && views[0])) {
    const { wrapped } = container.layer;
    const inner = wrapped ? views.find(({ layer }) => layer === wrapped) : views[0];
    if (!inner) break;
    container = inner;
    views = inner.layer.placements(inner.proposal);
  }
  const starts = views.map(({ x, y, size }) => {
    if (axis === 'vertical') return y;
    return isMirrored ? container.size.width - x - size.width : x;
  });
  return [0, ...starts.filter((start) => start > 0 && start < range), range];
}

export const stopsOn = (axis: Axis, offsets: readonly number[]): Point[] =>
  offsets.map((offset) => (axis === 'vertical' ? { x: 0, y: offset } : { x: offset, y: 0 }));
