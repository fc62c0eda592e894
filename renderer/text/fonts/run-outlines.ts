import { type Figure, type PaintedRun } from '../../display/index.js';
import {
  BoundedCache,
  colorOf,
  Path,
  sum,
  toCss,
  type Point,
  type Rgba,
} from '../../values/index.js';
import { EM, harfBuzz, type Cluster } from '../shaping/harfbuzz.js';
import { colorGlyph } from './color-glyphs.js';
import { Face } from './face.js';
import { Font } from './font.js';
import { glyphOutline } from './outlines.js';

/** One part of a run, from the left end of the run's baseline. */
export type RunPart = Point &
  (
    | { readonly outline: Path }
    | { readonly colored: Figure }
    /** Characters that no file of Quoin's has. */
    | { readonly missing: string; readonly width: number }
  );

const GLYPHS_KEPT = 1024;

const known = new WeakMap<
  Font,
  BoundedCache<string, { outline?: Path; colored?: Figure | undefined }>
>();

function glyphIn(face: Face, glyph: number, font: Font, color: Rgba) {
  const glyphs = known.get(font) ?? new BoundedCache(GLYPHS_KEPT, () => ({}));
  known.set(font, glyphs);
  const { isColored } = face.description;
  const entry: { outline?: Path; colored?: Figure | undefined } = glyphs.get(
    `${face.cssName} ${glyph} ${isColored ? toCss(color) : ''}`,
  );
  if (!entry.outline && isColored) entry.colored = colorGlyph(face, glyph, font, color);
  entry.outline ??= glyphOutline(face, glyph, font);
  return entry.colored ? { colored: entry.colored } : { outline: entry.outline };
}

/** The clusters of a run, from left to right. One whose font only the browser has is one cluster with no face. */
export function clustersOfRun({ text, font, isRightToLeft, width }: PaintedRun): Cluster[] {
  return font instanceof Font && !font.hasPageFont && font.faces.every((face) => harfBuzz.has(face))
    ? harfBuzz.shape(text, font, isRightToLeft, (each) => font.width(each))
    : [{ start: 0, end: text.length, advance: width, face: undefined, glyphs: [] }];
}

/** The parts of a cluster whose left end is at `pen`. */
export function partsOfCluster(run: PaintedRun, cluster: Cluster, pen = 0): RunPart[] {
  const { text, font, paint } = run;
  const { face, glyphs, advance, start, end } = cluster;
  if (!face || !(font instanceof Font))
    return [{ x: pen, y: 0, missing: text.slice(start, end), width: advance }];
  return glyphs.map(({ id, x, y }) => ({
    x: pen + x,
    y,
    ...glyphIn(face, id, font, colorOf(paint)),
  }));
}

/** A cluster's advance without kerning and spacing, as a share of the font's size. */
export const naturalAdvanceOf = ({ face, glyphs }: Cluster, font: Font): number =>
  face ? sum(glyphs.map(({ id }) => harfBuzz.fontOf(face, font).glyphHAdvance(id))) / EM : 0;

/** The glyphs of a run. */
export function partsOfRun(run: PaintedRun): RunPart[] {
  let pen = 0;
  return clustersOfRun(run).flatMap((cluster) => {
    const parts = partsOfCluster(run, cluster, pen);
    pen += cluster.advance;
    return parts;
  });
}
