import type * as hb from 'harfbuzzjs';
import type { Figure } from '../../display/index.js';
import { largest, type Point } from '../../values/index.js';
import { EM } from '../shaping/harfbuzz.js';
import { viewOf } from './sfnt.js';

// HarfBuzz gives the PNG of a font's largest strike, but its build for the web does not say where that lies.

/** The top left corner of a bitmap in its own pixels, with y upwards, and how many of them make an em. */
type Place = Point & { readonly pixelsInEm: number };

const offsetsOf = (count: number, first: number, step: number) =>
  Array.from({ length: count }, (_, index) => first + index * step);

function largestStrike(strikes: number[], sizeOf: (strike: number) => number): [number, number] {
  const size = largest(strikes.map(sizeOf));
  return [strikes.find((strike) => sizeOf(strike) === size) ?? 0, size];
}

/** Google's format: CBLC says where in CBDT a glyph starts, with its height, width and bearings. */
function placeInCbdt(index: DataView, data: DataView, glyph: number): Place | undefined {
  const strikes = offsetsOf(index.getUint32(4), 8, 48);
  const [strike, pixelsInEm] = largestStrike(strikes, (each) => index.getUint8(each + 45));
  const list = index.getUint32(strike);
  const range = offsetsOf(index.getUint32(strike + 8), list, 8).find(
    (each) => index.getUint16(each) <= glyph && glyph <= index.getUint16(each + 2),
  );
  if (range === undefined) return undefined;
  const header = list + index.getUint32(range + 4);
  const place = glyph - index.getUint16(range);
  const hasLongOffsets = index.getUint16(header) === 1;
  const start =
    index.getUint32(header + 4) +
    (hasLongOffsets
      ? index.getUint32(header + 8 + 4 * place)
      : index.getUint16(header + 8 + 2 * place));
  return { x: data.getInt8(start + 2), y: data.getInt8(start + 3), pixelsInEm };
}

/** Apple's format, which counts from the bottom left corner of the glyph's outline, if it has one. */
function placeInSbix(table: DataView, font: hb.Font, glyph: number, height: number): Place {
  const strikes = offsetsOf(table.getUint32(4), 8, 4).map((each) => table.getUint32(each));
  const [strike, pixelsInEm] = largestStrike(strikes, (each) => table.getUint16(each));
  const start = strike + table.getUint32(strike + 4 + 4 * glyph);
  const { xBearing = 0, yBearing = 0, height: depth = 0 } = font.glyphExtents(glyph) ?? {};
  return {
    x: table.getInt16(start) + (xBearing * pixelsInEm) / EM,
    y: table.getInt16(start + 2) + ((yBearing + depth) * pixelsInEm) / EM + height,
    pixelsInEm,
  };
}

/** A glyph that is a PNG, from the left end of its baseline. */
export function bitmapGlyph(font: hb.Font, glyph: number, size: number): Figure | undefined {
  const bytes = font.getGlyphColorPng(glyph);
  if (!bytes) return undefined;
  const [width, height] = [viewOf(bytes).getUint32(16), viewOf(bytes).getUint32(20)];
  const [sbix, index, data] = ['sbix', 'CBLC', 'CBDT'].map((tag) => font.face.referenceTable(tag));
  const place = sbix
    ? placeInSbix(viewOf(sbix), font, glyph, height)
    : index && data && placeInCbdt(viewOf(index), viewOf(data), glyph);
  if (!place) return undefined;
  const scale = size / place.pixelsInEm;
  return {
    kind: 'bitmap',
    file: { bytes, type: 'image/png', width, height },
    bounds: {
      x: place.x * scale,
      y: -place.y * scale,
      width: width * scale,
      height: height * scale,
    },
  };
}
