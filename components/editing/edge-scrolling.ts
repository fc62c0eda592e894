import type { Layer } from '../../renderer/layout/index.js';
import { clamp, ORIGIN, rectAt, ZERO_SIZE } from '../../renderer/values/index.js';
import { scrollersAround } from '../scrolling/find-scrollers.js';

/** Within this distance of its edges, a scroll view scrolls under a drag. */
const EDGE = 48;
/** In points a frame. */
const FASTEST = 14;

/** How far to scroll in one frame, with the pointer at a position between two edges. */
export function edgeScrollStep(position: number, start: number, end: number): number {
  const [back, on] = [start + EDGE - position, position - end + EDGE];
  return ((clamp(on, 0, EDGE) - clamp(back, 0, EDGE)) / EDGE) * FASTEST;
}

/** For a drop among items that have made way already. Their scroll view must not keep their old places. */
export function holdScrolling(layer: Layer): void {
  const [scroller] = scrollersAround(layer);
  const goal = scroller && rectAt(scroller.geometry.contentOffset, ZERO_SIZE);
  scroller?.scrollTo({ rect: () => goal, anchor: ORIGIN });
}
