import { type Figure, type PaintedRun } from '../../display/index.js';
import {
  BoundedCache,
  colorOf,
  ORIGIN,
  Path,
  toCss,
  type Point,
  type Rgba,
} from '../../values/index.js';
import { harfBuzz } from '../shaping/harfbuzz.js';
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

/** The glyphs of a run. One whose font only the browser has is missing as a whole. */
export function partsOfRun({ text, font, isRightToLeft, paint, width }: PaintedRun): RunPart[] {
  if (
    !(font instanceof Font) ||
    font.hasPageFont ||
    !font.faces.every((face) => harfBuzz.has(face))
  )
    return [{ ...ORIGIN, missing: text, width }];
  const parts: RunPart[] = [];
  let pen = 0;
  for (const { face, glyphs, advance, start, end } of harfBuzz.shape(
    text,
    font,
    isRightToLeft,
    (each) => font.width(each),
  )) {
    if (!face) parts.push({ x: pen, y: 0, missing: text.slice(start, end), width: advance });
    else
      for (const { id, x, y } of glyphs)
        parts.push({ x: pen + x, y, ...glyphIn(face, id, font, colorOf(paint)) });
    pen += advance;
  }
  return parts;
}
