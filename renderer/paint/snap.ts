import type { Rect, Size } from '../values/geometry.js';
import { roundToPixel } from '../values/numbers.js';

/** Moves each edge to the nearest device pixel, so that neighbours meet and hairlines stay thin. */
export function snapFrame(x: number, y: number, { width, height }: Size, scale: number): Rect {
  const [left, top] = [roundToPixel(x, scale), roundToPixel(y, scale)];
  return {
    x: left,
    y: top,
    width: roundToPixel(x + width, scale) - left,
    height: roundToPixel(y + height, scale) - top,
  };
}

/** An underline is a whole number of pixels thick wherever it lies, and never none. */
export function snapRule(rule: Rect, x: number, y: number, scale: number): Rect {
  const height = Math.max(roundToPixel(rule.height, scale), 1 / scale);
  return snapFrame(x + rule.x, y + rule.y, { width: rule.width, height }, scale);
}
