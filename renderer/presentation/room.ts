import { ORIGIN, rectAt, type Rect, type Size } from '../values/geometry.js';
import { clamp } from '../values/numbers.js';

/** A Host with a shorter side has no room for a menu or an alert. */
const SHORTEST_SIDE = 280;

/**
 * Where a Host presents views, in its own coordinates: in itself, in the window if it is small, and in
 * the part that is in the window if it is longer than that.
 */
export function roomFor(host: Size, window: Rect | undefined): Rect {
  if (!window) return rectAt(ORIGIN, host);
  if (Math.min(host.width, host.height) < SHORTEST_SIDE) return window;
  const width = Math.min(host.width, window.width);
  const height = Math.min(host.height, window.height);
  const x = clamp(window.x, 0, host.width - width);
  return { x, y: clamp(window.y, 0, host.height - height), width, height };
}
