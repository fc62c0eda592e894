import type { DrawingItem, Mark } from '../../display/marks.js';
import { toCss } from '../../values/color.js';
import { ORIGIN, type Point } from '../../values/geometry.js';
import { roundToPixel } from '../../values/numbers.js';
import { isTranslation } from '../../values/transform.js';
import { drawRuns, restore } from './draw-text.js';
import { applyFilters, applyStroke, toNative } from './native.js';

/** A grid so fine that snapping to it moves nothing that can be seen. */
const UNSNAPPED = 1e4;

/** Draws a drawing with its origin on the pixel nearest to a point. */
export function drawMarks(
  context: CanvasRenderingContext2D,
  { marks, bounds }: DrawingItem,
  { x, y }: Point,
  scale: number,
): void {
  const top = roundToPixel(y, scale);
  context.save();
  context.translate(roundToPixel(x, scale), top);
  context.beginPath();
  context.rect(bounds.x, bounds.y, bounds.width, bounds.height);
  context.clip();
  for (const mark of marks) {
    context.save();
    drawMark(context, mark, y - top, scale);
    restore(context);
  }
  restore(context);
}

/** `residual` is what snapping took off the origin. With it, baselines land as a plain Text's do. */
function drawMark(context: CanvasRenderingContext2D, mark: Mark, residual: number, scale: number) {
  const { figure, transform } = mark;
  for (const clip of mark.clips) context.clip(toNative(clip));
  if (mark.filters.length > 0) applyFilters(context, mark.filters);
  context.globalAlpha *= mark.opacity;

  const snaps = mark.isQuantized && isTranslation(transform);
  const origin = snaps ? { x: transform.tx, y: transform.ty + residual } : ORIGIN;
  const grid = snaps ? scale : UNSNAPPED;
  const { a, b, c, d, tx, ty } = transform;
  if (!snaps) context.transform(a, b, c, d, tx, ty);

  if (figure.kind === 'runs') drawRuns(context, figure, origin, grid);
  else if (figure.kind === 'stroke') {
    applyStroke(context, figure.stroke);
    context.strokeStyle = toCss(figure.paint);
    context.stroke(toNative(figure.path));
  } else {
    if (figure.kind === 'glyph') {
      context.translate(origin.x + figure.x, roundToPixel(origin.y + figure.y, grid));
    }
    context.fillStyle = toCss(figure.paint);
    context.fill(
      toNative(figure.path),
      figure.kind === 'fill' && figure.eoFill ? 'evenodd' : 'nonzero',
    );
  }
}
