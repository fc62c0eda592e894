import type { DrawingItem } from '../../display/marks.js';
import type { Point } from '../../values/geometry.js';
import { openBitmap } from '../canvas/bitmap.js';
import { drawMarks } from '../canvas/draw-marks.js';
import type { Box } from './box.js';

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
  const context = openBitmap(box, { x, y, width, height }, scale);
  if (context) drawMarks(context, item, position, scale);
}
