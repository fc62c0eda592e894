import { BoundedCache, IDENTITY, Path, scaling, pathFromSvg } from '../../values/index.js';
import { harfBuzz } from '../shaping/harfbuzz.js';
import { Face } from './face.js';
import type { Font } from './font.js';

const OUTLINES_KEPT = 4096;

/** The slant that browsers give to a face that has no italic. */
const OBLIQUE = -0.25;

/** For each face, outlines one em tall, by glyph and by where they lie on its axes. */
const outlines = new WeakMap<Face, BoundedCache<string, { path?: Path }>>();

function readOutline(face: Face, glyph: number, font: Font): Path {
  const { data, em } = harfBuzz.outline(face, glyph, font);
  return data ? pathFromSvg(data).applying(scaling(1 / em, -1 / em)) : new Path();
}

/** A glyph's outline in a font, from the left end of its baseline. */
export function glyphOutline(face: Face, glyph: number, font: Font): Path {
  let cache = outlines.get(face);
  if (!cache) outlines.set(face, (cache = new BoundedCache(OUTLINES_KEPT, () => ({}))));
  const entry = cache.get(`${glyph} ${font.weight} ${JSON.stringify(font.settings.axes)}`);
  entry.path ??= readOutline(face, glyph, font);
  const slant = font.isItalic && !face.description.isItalic ? OBLIQUE : 0;
  return entry.path.applying({ ...IDENTITY, a: font.size, c: slant * font.size, d: font.size });
}
