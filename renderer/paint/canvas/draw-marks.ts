import { filteredBounds } from '../../display/filters.js';
import type { DrawingItem, Filter, Mark } from '../../display/marks.js';
import {
  insetRect,
  intersectRect,
  moveRect,
  ORIGIN,
  rectAt,
  ZERO_SIZE,
  type Point,
} from '../../values/geometry.js';
import { roundToPixel } from '../../values/numbers.js';
import { isTranslation, transformRect } from '../../values/transform.js';
import { snapFrame } from '../snap.js';
import { drawRuns, restore } from './draw-text.js';
import { toNativePaint } from './gradient.js';
import { applyBlendMode, applyFilters, applyStroke, toNative } from './native.js';

/** A grid so fine that snapping to it moves nothing that can be seen. */
const UNSNAPPED = 1e4;

/** How many pixels of a layer are drawn beyond the canvas, at most. */
const WIDEST_MARGIN = 512;

/** Draws a drawing with its origin on the pixel nearest to a point. */
export function drawMarks(
  context: CanvasRenderingContext2D,
  { marks, bounds, size, isShape }: DrawingItem,
  { x, y }: Point,
  scale: number,
): void {
  const frame = snapFrame(x, y, size, scale);
  context.save();
  context.translate(frame.x, frame.y);
  if (isShape) context.scale(frame.width / size.width || 1, frame.height / size.height || 1);
  context.beginPath();
  context.rect(bounds.x, bounds.y, bounds.width, bounds.height);
  context.clip();
  // A drawing fades as a whole, and its blend modes do not reach what lies behind it.
  const isApart =
    (context.globalAlpha < 1 && marks.length > 1) ||
    marks.some((mark) => mark.blendMode !== 'normal');
  const grid = { residual: y - frame.y, scale };
  if (isApart) drawLayer(context, { marks, bounds }, grid, []);
  else drawEach(context, marks, grid);
  restore(context);
}

interface Grid {
  /** What snapping took off the origin. With it, baselines land as a plain Text's do. */
  readonly residual: number;
  readonly scale: number;
}

const isUnaffected = ({ clips, filters, blendMode }: Mark) =>
  clips.length === 0 && filters.length === 0 && blendMode === 'normal';

function drawEach(context: CanvasRenderingContext2D, marks: readonly Mark[], grid: Grid): void {
  const { a, b, c, d, e, f } = context.getTransform();
  const { globalAlpha } = context;
  for (const mark of marks) {
    // Saving the whole state for each letter of a long text takes longer than drawing them.
    const isPlain = mark.figure.kind === 'glyph' && isUnaffected(mark);
    if (!isPlain) context.save();
    drawMark(context, mark, grid);
    if (!isPlain) restore(context);
    else {
      context.setTransform(a, b, c, d, e, f);
      if (mark.opacity !== 1) context.globalAlpha = globalAlpha;
    }
  }
}

/** `filters` are those that the context will apply, in pixels. They may pull in what is out of sight. */
function drawLayer(
  context: CanvasRenderingContext2D,
  { marks, bounds }: Pick<DrawingItem, 'marks' | 'bounds'>,
  grid: Grid,
  filters: readonly Filter[],
): void {
  const { a, b, c, d, e, f } = context.getTransform();
  const reach = filters.reduce(filteredBounds, rectAt(ORIGIN, ZERO_SIZE));
  const margin = Math.min(Math.max(reach.width, reach.height), WIDEST_MARGIN);
  const visible = insetRect(rectAt(ORIGIN, context.canvas), -margin);
  const area = intersectRect(transformRect(bounds, { a, b, c, d, tx: e, ty: f }), visible);
  const [x, y] = [Math.floor(area.x), Math.floor(area.y)];
  const [width, height] = [Math.ceil(area.x + area.width) - x, Math.ceil(area.y + area.height) - y];
  if (!(width > 0 && height > 0)) return;
  const bitmap = new OffscreenCanvas(width, height);
  const inner = bitmap.getContext('2d') as CanvasRenderingContext2D | null;
  if (!inner) return;
  inner.setTransform(a, b, c, d, e - x, f - y);
  drawEach(inner, marks, grid);
  context.resetTransform();
  context.drawImage(bitmap, x, y);
}

function drawMark(context: CanvasRenderingContext2D, mark: Mark, { residual, scale }: Grid) {
  const { figure, transform } = mark;
  for (const clip of mark.clips) context.clip(toNative(clip));
  const filters = mark.filters.length > 0 ? applyFilters(context, mark.filters) : [];
  if (mark.opacity !== 1) context.globalAlpha *= mark.opacity;
  if (mark.blendMode !== 'normal') applyBlendMode(context, mark.blendMode);

  const snaps = mark.isQuantized && isTranslation(transform);
  const origin = snaps ? { x: transform.tx, y: transform.ty + residual } : ORIGIN;
  const grid = snaps ? scale : UNSNAPPED;
  const { a, b, c, d, tx, ty } = transform;
  if (!snaps) context.transform(a, b, c, d, tx, ty);

  if (figure.kind === 'layer') drawLayer(context, figure, { residual, scale }, filters);
  else if (figure.kind === 'runs') {
    drawRuns(context, { ...figure, frame: moveRect(mark.frame, origin.x, origin.y) }, origin, grid);
  } else if (figure.kind === 'stroke') {
    applyStroke(context, figure.stroke);
    context.strokeStyle = toNativePaint(context, figure.paint, mark.frame);
    context.stroke(toNative(figure.path));
  } else if (figure.kind === 'glyph') {
    context.translate(origin.x + figure.x, roundToPixel(origin.y + figure.y, grid));
    const frame = moveRect(mark.frame, -figure.x, -figure.y);
    context.fillStyle = toNativePaint(context, figure.paint, frame);
    context.fill(toNative(figure.path));
  } else {
    context.fillStyle = toNativePaint(context, figure.paint, mark.frame);
    context.fill(toNative(figure.path), figure.eoFill ? 'evenodd' : 'nonzero');
  }
}
