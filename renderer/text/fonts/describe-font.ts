import type { Font } from 'opentype.js/dist/opentype.mjs';

/** Distances in ems, all of them positive. */
export interface FaceMetrics {
  ascent: number;
  descent: number;
  capHeight: number;
  xHeight: number;
  /** From the baseline down to the top of an underline. */
  underlineOffset: number;
  underlineThickness: number;
}

/** What layout needs to know about a font file. */
export interface FaceDescription {
  metrics: FaceMetrics;
  minWeight: number;
  maxWeight: number;
  isItalic: boolean;
  hasTabularDigits: boolean;
  /** The default of the optical size axis, if there is one. */
  opticalSize?: number | undefined;
  /** The code points that have a glyph, as sorted pairs: first, last + 1, first, last + 1… */
  coverage: readonly number[];
}

const ITALIC_BIT = 1;

/** @internal */
export function describeFont(font: Font): FaceDescription {
  const { hhea, os2, post, fvar, gsub, cmap } = font.tables;
  if (!(font.unitsPerEm > 0)) throw new Error('its em has no size');
  const inEms = (units: number) => units / font.unitsPerEm;
  const heightOf = (letter: string) =>
    font.hasChar(letter) ? font.charToGlyph(letter).getBoundingBox().y2 : 0;
  const axis = (tag: string) => fvar?.axes.find((candidate) => candidate.tag === tag);
  const weight = os2?.usWeightClass || 400;
  return {
    metrics: {
      ascent: inEms(hhea.ascender),
      descent: inEms(Math.abs(hhea.descender)),
      // Old fonts leave these out, and some have no Latin letters to measure either.
      capHeight: inEms(os2?.sCapHeight || heightOf('H')) || 0.7,
      xHeight: inEms(os2?.sxHeight || heightOf('x')) || 0.5,
      underlineOffset: inEms(Math.abs(post?.underlinePosition ?? 0)) || 0.1,
      underlineThickness: inEms(post?.underlineThickness ?? 0) || 0.05,
    },
    minWeight: axis('wght')?.minValue ?? weight,
    maxWeight: axis('wght')?.maxValue ?? weight,
    isItalic: ((os2?.fsSelection ?? 0) & ITALIC_BIT) !== 0,
    hasTabularDigits: gsub?.features.some(({ tag }) => tag === 'tnum') ?? false,
    opticalSize: axis('opsz')?.defaultValue,
    coverage: toRanges(cmap.glyphIndexMap),
  };
}

function toRanges(glyphsByCodePoint: Record<number, number>): number[] {
  const ranges: number[] = [];
  for (const [key, glyph] of Object.entries(glyphsByCodePoint)) {
    if (glyph === 0) continue;
    const codePoint = Number(key);
    if (ranges.at(-1) === codePoint) ranges[ranges.length - 1] = codePoint + 1;
    else ranges.push(codePoint, codePoint + 1);
  }
  return ranges;
}
