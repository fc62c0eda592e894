import type { DrawingItem } from '../../display/index.js';
import { equal, isSameSize, unionRect, type Point, type Rect } from '../../values/index.js';
import { openBitmap } from '../canvas/bitmap.js';
import type { Box } from './box.js';
import { drawingCode } from './drawing-code.js';
import { px } from './px.js';

interface Drawn {
  readonly item: DrawingItem;
  readonly covered: Rect;
  /** All else that the bitmap depends on. */
  readonly fit: unknown[];
}

const drawn = new WeakMap<Box, Drawn>();

/** How many times the pixels that it needs a canvas may keep. */
const MOST_SLACK = 1.25;

const areaOf = ({ width, height }: Rect) => width * height;

/** The bounds of an animated drawing waver, and a bitmap of a new size is slow to make. */
function steadyBounds({ bounds, size }: DrawingItem, last: Drawn | undefined): Rect {
  if (!last || !isSameSize(last.item.size, size)) return bounds;
  const both = unionRect(last.covered, bounds);
  return areaOf(both) <= areaOf(bounds) * MOST_SLACK ? both : bounds;
}

/** A drawing gets a small canvas of its own, on whole points around all that it covers. */
export function writeDrawing(box: Box, item: DrawingItem, position: Point, scale: number): void {
  const last = drawn.get(box);
  const covered = steadyBounds(item, last);
  const side = (start: number, length: number) => {
    const from = Math.floor(start);
    const to = Math.ceil(start + length);
    return [Math.floor(from * scale) / scale, Math.ceil((to - from) * scale) / scale] as const;
  };
  const [x, width] = side(position.x + covered.x, covered.width);
  const [y, height] = side(position.y + covered.y, covered.height);
  box.style('pointer-events', 'none');
  // A move by whole pixels leaves the bitmap as it is.
  const fit = [
    drawingCode.loaded !== undefined,
    scale,
    width,
    height,
    px(position.x - x),
    px(position.y - y),
  ];
  if (last?.item === item && equal(last.fit, fit)) {
    box.exactFrame({ x, y, width, height }, scale);
    return;
  }
  drawn.set(box, { item, covered, fit });
  const context = openBitmap(box, { x, y, width, height }, scale);
  if (context) drawingCode.loaded?.drawMarks(context, item, position, scale);
}
