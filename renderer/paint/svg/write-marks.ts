import {
  boundsOfFigure,
  filteredBounds,
  type DrawingItem,
  type Mark,
} from '../../display/index.js';
import {
  insetRect,
  isColor,
  moveRect,
  ORIGIN,
  rgba,
  transformRect,
  type Paint,
  type Stroke,
} from '../../values/index.js';
import { placeGlyph, snapsToGrid, UNSNAPPED, type Grid } from '../canvas/draw-marks.js';
import { snapRule } from '../snap.js';
import { Definitions } from './definitions.js';
import { filterStep, tintSteps } from './filters.js';
import { writeImage } from './images.js';
import { blendingIn, boxOf, grouped, matrixOf, tag, unlessOne } from './markup.js';
import { coatOf } from './paints.js';

const BLACK = rgba(0, 0, 0);

function writeFigure(definitions: Definitions, mark: Mark, grid: Grid): string {
  const { figure, frame } = mark;
  const coat = (paint: Paint, stroke?: Stroke) =>
    coatOf(definitions, paint, frame, boundsOfFigure(figure), stroke);
  const transform = matrixOf(mark.transform);
  if (figure.kind === 'layer') return grouped({ transform }, writeMarks(definitions, figure, grid));
  if (figure.kind === 'bitmap')
    return grouped({ transform }, writeImage(definitions, figure.file, figure.bounds));
  if (figure.kind === 'stroke')
    return tag('path', {
      d: figure.path.toString(),
      transform,
      ...coat(figure.paint, figure.stroke),
    });
  if (figure.kind === 'fill')
    return tag('path', {
      d: figure.path.toString(),
      transform,
      'fill-rule': figure.eoFill ? 'evenodd' : undefined,
      ...coat(figure.paint),
    });
  if (figure.kind === 'glyph') {
    const { path, paint, x, y } = figure;
    const own = coatOf(
      definitions,
      paint,
      moveRect(frame, -x, -y),
      isColor(paint) ? frame : path.boundingRect,
    );
    return tag('use', {
      href: definitions.glyph(path),
      transform: matrixOf(placeGlyph(mark, figure, grid)),
      ...own,
    });
  }
  // The letters of runs have become glyphs by now, which leaves their rules.
  const snaps = snapsToGrid(mark);
  const { x, y } = snaps ? { x: mark.transform.tx, y: mark.transform.ty + grid.residual } : ORIGIN;
  const rules = figure.rules.map((rule) => {
    const box = snapRule(rule, x, y, snaps ? grid.scale : UNSNAPPED);
    return tag('rect', {
      ...boxOf(box),
      ...coatOf(definitions, rule.paint, moveRect(frame, x, y), box),
    });
  });
  return grouped({ transform: snaps ? undefined : transform }, rules.join(''));
}

function writeMark(definitions: Definitions, mark: Mark, grid: Grid): string {
  let markup = writeFigure(definitions, mark, grid);
  if (mark.filters.length > 0) {
    const area = mark.filters.reduce(
      (bounds, filter) => filteredBounds(bounds, filter),
      insetRect(transformRect(boundsOfFigure(mark.figure), mark.transform), -2),
    );
    markup = grouped(
      { filter: definitions.filter(area, mark.filters.map(filterStep).join('')) },
      markup,
    );
  }
  for (const { path, eoFill } of mark.clips)
    markup = grouped({ 'clip-path': definitions.clip(path, eoFill) }, markup);
  return grouped({ opacity: unlessOne(mark.opacity) }, markup);
}

/** Marks, which blend only with each other. The modes that only a canvas has are made of masks. */
export function writeMarks(
  definitions: Definitions,
  { marks, bounds }: Pick<DrawingItem, 'marks' | 'bounds'>,
  grid: Grid,
): string {
  let drawn = '';
  for (const mark of marks) {
    const markup = writeMark(definitions, mark, grid);
    const { blendMode } = mark;
    if (blendMode === 'destinationOver') drawn = markup + drawn;
    else if (blendMode === 'sourceAtop') {
      drawn = tag('use', { href: definitions.add('g', {}, drawn) });
      drawn += grouped({ mask: definitions.mask(bounds, drawn) }, markup);
    } else if (blendMode === 'destinationOut') {
      const hole = grouped({ filter: definitions.filter(bounds, tintSteps(BLACK)) }, markup);
      drawn = grouped(
        {
          mask: definitions.mask(
            bounds,
            tag('rect', { ...boxOf(bounds), fill: '#fff' }) + hole,
            'luminance',
          ),
        },
        drawn,
      );
    } else drawn += grouped({ style: blendingIn(blendMode) }, markup);
  }
  const blends = marks.some(({ blendMode }) => blendMode !== 'normal');
  return grouped({ style: blends ? 'isolation:isolate' : undefined }, drawn);
}
