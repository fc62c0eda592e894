import type { DrawingItem } from '../../display/marks.js';
import type { Point } from '../../values/geometry.js';
import { openBitmap } from '../canvas/bitmap.js';
import { drawMarks } from '../canvas/draw-marks.js';
import { px, type Box } from './box.js';

const drawn = new WeakMap<Box, unknown[]>();

/** A drawing gets a small canvas of its own, on whole points around all that it covers. */
export function writeDrawing(box: Box, item: DrawingItem, position: Point, scale: number): void {
  const { bounds } = item;
  const side = (start: number, length: number) => {
    const [from, to] = [Math.floor(start), Math.ceil(start + length)];
    return [Math.floor(from * scale) / scale, Math.ceil((to - from) * scale) / scale] as const;
  };
  const [x, width] = side(position.x + bounds.x, bounds.width);
  const [y, height] = side(position.y + bounds.y, bounds.height);
  box.style('pointer-events', 'none');
  // A move by whole pixels leaves the bitmap as it is.
  const inputs = [item, scale, width, height, px(position.x - x), px(position.y - y)];
  if (drawn.get(box)?.every((input, index) => input === inputs[index])) {
    box.exactFrame({ x, y, width, height }, scale);
    return;
  }
  drawn.set(box, inputs);
  const context = openBitmap(box, { x, y, width, height }, scale);
  if (context) drawMarks(context, item, position, scale);
}
