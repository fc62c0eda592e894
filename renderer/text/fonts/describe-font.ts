import type { Font } from 'opentype.js/dist/opentype.mjs';
import type { Coverage } from './coverage.js';
import { forParser } from './for-parser.js';
import { tagAt, viewOf, type Bytes, type Tables } from './sfnt.js';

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
  /** Whether its glyphs have colours of their own. */
  isColored?: boolean | undefined;
  /** The tags of its OpenType features. */
  features: readonly string[];
  /** The default of each of its axes but the weight. */
  axes: Readonly<Record<string, number>>;
  /** The code points that have a glyph. */
  coverage: Coverage;
}

const ITALIC_BIT = 1;
const USE_TYPO_METRICS_BIT = 1 << 7;
const COLOR_TABLES = ['COLR', 'CBDT', 'sbix', 'SVG '];

/** @internal */
export function describeFont(tables: Tables, parse: (file: ArrayBuffer) => Font): FaceDescription {
  const font = parse(forParser(tables).buffer);
  const { hhea, os2, post, fvar, cmap } = font.tables;
  if (!(font.unitsPerEm > 0)) throw new Error('its em has no size');
  const inEms = (units: number) => units / font.unitsPerEm;
  const heightOf = (letter: string) =>
    font.hasChar(letter) ? font.charToGlyph(letter).getBoundingBox().y2 : 0;
  const hasBit = (bit: number) => ((os2?.fsSelection ?? 0) & bit) !== 0;
  const typo = hasBit(USE_TYPO_METRICS_BIT) || hhea.ascender === 0 ? os2 : undefined;
  const axes = fvar?.axes ?? [];
  const weights = axes.find(({ tag }) => tag === 'wght');

  return {
    metrics: {
      ascent: inEms(Math.abs(typo?.sTypoAscender ?? hhea.ascender)),
      descent: inEms(Math.abs(typo?.sTypoDescender ?? hhea.descender)),
      // Old fonts leave these out, and some have no Latin letters to measure either.
      capHeight: inEms(os2?.sCapHeight || heightOf('H')) || 0.7,
      xHeight: inEms(os2?.sxHeight || heightOf('x')) || 0.5,
      underlineOffset: inEms(Math.abs(post?.underlinePosition ?? 0)) || 0.1,
      underlineThickness: inEms(post?.underlineThickness ?? 0) || 0.05,
    },
    minWeight: weights?.minValue ?? weightOf(font),
    maxWeight: weights?.maxValue ?? weightOf(font),
    isItalic: hasBit(ITALIC_BIT),
    isColored: COLOR_TABLES.some((tag) => tables.has(tag)) || undefined,
    features: [...new Set(['GSUB', 'GPOS'].flatMap((tag) => featuresIn(tables.get(tag))))],
    axes: Object.fromEntries(
      axes.flatMap((axis) => (axis === weights ? [] : [[axis.tag, axis.defaultValue]])),
    ),
    coverage: toCoverage(cmap.glyphIndexMap),
  };
}

/** Windows once smeared weights under 250, so light fonts claim that or 275. Their names do not lie. */
function weightOf(font: Font): number {
  const claimed = font.tables.os2?.usWeightClass || 400;
  if (claimed < 250 || claimed >= 300) return claimed;
  const name = ['fullName', 'postScriptName'].map((id) => font.getEnglishName(id)).join();
  if (/(extra|ultra)[ -]?light/i.test(name)) return 200;
  return /thin|hairline/i.test(name) ? 100 : claimed;
}

function featuresIn(table: Bytes | undefined): string[] {
  const list = table && viewOf(table).getUint16(6);
  if (!table || !list) return [];
  const count = viewOf(table).getUint16(list);
  return Array.from({ length: count }, (_, index) => tagAt(table, list + 2 + index * 6));
}

function toCoverage(glyphsByCodePoint: Record<number, number>): Coverage {
  const ranges: number[] = [];
  for (const [key, glyph] of Object.entries(glyphsByCodePoint)) {
    if (glyph === 0) continue;
    const codePoint = Number(key);
    if (ranges.at(-1) === codePoint) ranges[ranges.length - 1] = codePoint + 1;
    else ranges.push(codePoint, codePoint + 1);
  }
  return ranges;
}
