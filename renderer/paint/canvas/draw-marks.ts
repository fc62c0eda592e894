import {
  boundsOfFigure,
  filteredBounds,
  PLAIN_STATE,
  scaleFilter,
  type DrawingItem,
  type Filter,
  type Mark,
} from '../../display/index.js';
import {
  compose,
  insetRect,
  intersectRect,
  isColor,
  isTranslation,
  moveRect,
  ORIGIN,
  rectAt,
  roundToPixel,
  transformRect,
  translation,
  ZERO_SIZE,
  type Point,
  type Transform,
} from '../../values/index.js';
import { snapFrame } from '../snap.js';
import { drawBlurred } from './blur.js';
import { drawPicture } from './draw-image.js';
import { restore } from './current-font.js';
import { drawRuns } from './draw-text.js';
import { toNativePaint } from './gradient.js';
import { Letters } from './letters.js';
import {
  applyBlendMode,
  applyFilters,
  applyStroke,
  applyTransform,
  canApply,
  toNative,
  transformOf,
} from './native.js';
import { densityOf, drawSheet, withSheet, type Sheet } from './sheet.js';

/** A grid so fine that snapping to it moves nothing that can be seen. */
export const UNSNAPPED = 1e4;

/** How many pixels of a layer are drawn beyond the canvas, at most. */
const WIDEST_MARGIN = 512;

/** Draws a drawing with its origin on the pixel nearest to a point. */
export function drawMarks(
  context: CanvasRenderingContext2D,
  { marks, bounds, size, isShape, isText }: DrawingItem,
  { x, y }: Point,
  scale: number,
): void {
  const frame = snapFrame(x, y, size, scale);
  context.save();
  context.translate(frame.x, frame.y);
  if (isShape) context.scale(frame.width / size.width || 1, frame.height / size.height || 1);
  if (!isText) {
    context.beginPath();
    context.rect(bounds.x, bounds.y, bounds.width, bounds.height);
    context.clip();
  }
  // A drawing fades as a whole, and its blend modes do not reach what lies behind it.
  const isApart =
    (context.globalAlpha < 1 && marks.length > 1 && !isText) ||
    marks.some((mark) => mark.blendMode !== 'normal');
  const grid = { residual: y - frame.y, scale };
  if (isApart) drawLayer(context, { marks, bounds }, grid, []);
  else drawEach(context, marks, grid);
  restore(context);
}

export interface Grid {
  /** What snapping took off the origin. With it, baselines land as a plain Text's do. */
  readonly residual: number;
  readonly scale: number;
}

const isUnaffected = ({ clips, filters, blendMode }: Mark) =>
  clips.length === 0 && filters.length === 0 && blendMode === 'normal';

function drawEach(context: CanvasRenderingContext2D, marks: readonly Mark[], grid: Grid): void {
  const letters = new Letters(context);
  for (const mark of marks) {
    const { figure } = mark;
    if (figure.kind === 'glyph' && isColor(figure.paint) && isUnaffected(mark)) {
      letters.draw(figure.path, figure.paint, placeGlyph(mark, figure, grid), mark.opacity);
      continue;
    }
    letters.finish();
    context.save();
    drawMark(context, mark, grid);
    restore(context);
  }
  letters.finish();
}

export const snapsToGrid = ({ isQuantized, transform }: Mark) =>
  isQuantized && isTranslation(transform);

/** From a glyph's outline to the drawing. */
export function placeGlyph(mark: Mark, { x, y }: Point, { residual, scale }: Grid): Transform {
  const { transform } = mark;
  return snapsToGrid(mark)
    ? translation(transform.tx + x, roundToPixel(transform.ty + residual + y, scale))
    : compose(translation(x, y), transform);
}

/** `filters` are those that will be applied, in pixels. They may pull in what is out of sight. */
function drawLayer(
  context: CanvasRenderingContext2D,
  { marks, bounds }: Pick<DrawingItem, 'marks' | 'bounds'>,
  grid: Grid,
  filters: readonly Filter[],
  show: (target: CanvasRenderingContext2D, sheet: Sheet) => void = drawSheet,
): void {
  const transform = transformOf(context);
  const reach = filters.reduce(filteredBounds, rectAt(ORIGIN, ZERO_SIZE));
  const margin = Math.min(Math.max(reach.width, reach.height), WIDEST_MARGIN);
  const visible = insetRect(rectAt(ORIGIN, context.canvas), -margin);
  const area = intersectRect(transformRect(bounds, transform), visible);
  withSheet(area, 1, (sheet) => {
    applyTransform(sheet.context, transform);
    drawEach(sheet.context, marks, grid);
    context.resetTransform();
    show(context, sheet);
  });
}

/** Where the canvas cannot apply a mark's filters, the last is applied to a layer that has the others. */
function drawFilterByFilter(
  context: CanvasRenderingContext2D,
  mark: Mark,
  last: Filter,
  grid: Grid,
) {
  const filters = mark.filters.slice(0, -1);
  const inner = { ...mark, ...PLAIN_STATE, transform: mark.transform, filters };
  const own = insetRect(transformRect(boundsOfFigure(mark.figure), mark.transform), -1);
  const layer = { marks: [inner], bounds: filters.reduce(filteredBounds, own) };
  if (last.type === 'shadow') drawLayer(context, layer, grid, applyFilters(context, [last]));
  else {
    const blur = scaleFilter(last, densityOf(context));
    drawLayer(context, layer, grid, [blur], (target, sheet) =>
      drawBlurred(target, sheet, blur.radius),
    );
  }
}

function drawMark(context: CanvasRenderingContext2D, mark: Mark, { residual, scale }: Grid) {
  const { figure, transform } = mark;
  for (const { path, eoFill } of mark.clips)
    context.clip(toNative(path), eoFill ? 'evenodd' : 'nonzero');

  if (mark.opacity !== 1) context.globalAlpha *= mark.opacity;
  if (mark.blendMode !== 'normal') applyBlendMode(context, mark.blendMode);

  const last = mark.filters.at(-1);
  if (last && !canApply(context, mark.filters)) {
    drawFilterByFilter(context, mark, last, { residual, scale });
    return;
  }
  const filters = last ? applyFilters(context, mark.filters) : [];
  const snaps = snapsToGrid(mark);
  const origin = snaps ? { x: transform.tx, y: transform.ty + residual } : ORIGIN;
  const grid = snaps ? scale : UNSNAPPED;
  if (figure.kind === 'glyph')
    applyTransform(context, placeGlyph(mark, figure, { residual, scale }));
  else if (!snaps) applyTransform(context, transform);

  if (figure.kind === 'layer') drawLayer(context, figure, { residual, scale }, filters);
  else if (figure.kind === 'bitmap') drawPicture(context, figure.picture, figure.bounds);
  else if (figure.kind === 'runs') {
    drawRuns(context, { ...figure, frame: moveRect(mark.frame, origin.x, origin.y) }, origin, grid);
  } else if (figure.kind === 'stroke') {
    applyStroke(context, figure.stroke);
    context.strokeStyle = toNativePaint(context, figure.paint, mark.frame);
    context.stroke(toNative(figure.path));
  } else if (figure.kind === 'glyph') {
    const frame = moveRect(mark.frame, -figure.x, -figure.y);
    context.fillStyle = toNativePaint(context, figure.paint, frame);
    context.fill(toNative(figure.path));
  } else {
    context.fillStyle = toNativePaint(context, figure.paint, mark.frame);
    context.fill(toNative(figure.path), figure.eoFill ? 'evenodd' : 'nonzero');
  }
}
