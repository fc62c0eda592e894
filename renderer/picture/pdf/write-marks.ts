import {
  boundsOfFigure,
  PLAIN_STATE,
  type BlendMode,
  type DrawingItem,
  type Mark,
} from '../../display/index.js';
import { placeGlyph, snapRule, snapsToGrid, UNSNAPPED, type Grid } from '../../paint/index.js';
import {
  insetRect,
  moveRect,
  ORIGIN,
  Path,
  type Check,
  type Paint,
  type Rect,
} from '../../values/index.js';
import { marksOfRun } from '../outlines.js';
import type { Fonts } from './fonts.js';
import type { Images } from './images.js';
import { paintPath, type Coating } from './paints.js';
import { clipped, inGroup, transformed, type Place } from './place.js';
import { writeRun } from './write-text.js';

/** What all the pages of a document share. */
export interface Shared {
  readonly fonts: Fonts;
  readonly images: Images;
  readonly check: Check;
}

function coat(
  place: Place,
  path: Path,
  paint: Paint,
  frame: Rect,
  more?: Pick<Coating, 'stroke' | 'eoFill'>,
): void {
  const { content, opacity, blendMode, shows } = place;
  if (shows !== 'words') paintPath(content, path, { paint, frame, opacity, blendMode, ...more });
}

export function writeRuns(place: Place, shared: Shared, mark: Mark, grid: Grid): void {
  const { figure, transform, frame } = mark;
  if (figure.kind !== 'runs') return;
  const snaps = snapsToGrid(mark);
  const inner = snaps ? place : transformed(place, transform);
  for (const run of figure.runs) {
    const start = { x: run.x, y: run.y - run.rise };
    const { tx: x, ty: y } = placeGlyph(mark, start, grid);
    if (writeRun(inner, shared.fonts, run, snaps ? { x, y } : start) || place.shows === 'words')
      continue;
    const plain = { ...mark, opacity: 1, blendMode: 'normal', clips: [] } as const;
    const own = snaps ? plain : { ...plain, transform: PLAIN_STATE.transform, isQuantized: false };
    for (const each of marksOfRun(own, run, shared.check)) writeMark(inner, shared, each, grid);
  }
  const { x, y } = snaps ? { x: transform.tx, y: transform.ty + grid.residual } : ORIGIN;
  for (const rule of figure.rules)
    coat(
      inner,
      new Path().addRect(snapRule(rule, x, y, snaps ? grid.scale : UNSNAPPED)),
      rule.paint,
      moveRect(frame, x, y),
    );
}

function writeFigure(outer: Place, shared: Shared, mark: Mark, grid: Grid): void {
  const { figure, frame } = mark;
  if (figure.kind === 'runs') {
    writeRuns(outer, shared, mark, grid);
    return;
  }
  const place = transformed(
    outer,
    figure.kind === 'glyph' ? placeGlyph(mark, figure, grid) : mark.transform,
  );
  if (figure.kind === 'layer')
    writeMarks(place, shared, { marks: figure.marks, bounds: boundsOfFigure(figure) }, grid);
  else if (figure.kind === 'bitmap') shared.images.draw(place, figure.file, figure.bounds);
  else if (figure.kind === 'glyph')
    coat(place, figure.path, figure.paint, moveRect(frame, -figure.x, -figure.y));
  else coat(place, figure.path, figure.paint, frame, figure);
}

/** The mark has no filter, and no blend mode that only a canvas has: those have become bitmaps. */
export function writeMark(outer: Place, shared: Shared, mark: Mark, grid: Grid): void {
  if (mark.opacity === 0) return;
  const blendMode = mark.blendMode === 'normal' ? outer.blendMode : (mark.blendMode as BlendMode);
  outer.content.saving(() => {
    const place = mark.clips.reduce((each, { path, eoFill }) => clipped(each, path, eoFill), outer);
    writeFigure({ ...place, opacity: outer.opacity * mark.opacity, blendMode }, shared, mark, grid);
  });
}

/** Marks, which fade as a whole and blend only with each other. */
export function writeMarks(
  place: Place,
  shared: Shared,
  { marks, bounds }: Pick<DrawingItem, 'marks' | 'bounds'>,
  grid: Grid,
): void {
  const draw = (inner: Place) => marks.forEach((mark) => writeMark(inner, shared, mark, grid));
  const isAffected = place.opacity < 1 || place.blendMode !== 'normal';
  if (!(isAffected && marks.length > 1) && marks.every(({ blendMode }) => blendMode === 'normal'))
    draw(place);
  else
    place.content.saving(() => {
      place.content.setOpacity(place.opacity, place.blendMode);
      place.content.drawGroup(insetRect(bounds, -1), (content) => draw(inGroup(place, content)));
    });
}
