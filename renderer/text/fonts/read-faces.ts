import { show, type Check } from '../../values/index.js';
import { hasBrowserShaper, installFace } from '../shaping/shaper.js';
import { commonCoverage } from './coverage.js';
import { describeFont, type FaceDescription } from './describe-font.js';
import { Face } from './face.js';
import type { FontFile } from './font-file.js';
import { fontsIn, tagAt, writeSfnt, type Bytes, type Tables } from './sfnt.js';
import { toSfnt } from './unpack.js';

/** In bytes: room for the sign of a missing glyph, and no more. */
const FEW_OUTLINES = 256;

const styleOf = (face: FaceDescription) => [face.minWeight, face.maxWeight, face.isItalic].join();

/** Whether all of a font's glyphs are SVG, with no outlines, where nothing can draw those. */
function isBlank(tables: Tables): boolean {
  const hasOthers = ['COLR', 'CBDT', 'sbix', 'CFF ', 'CFF2'].some((tag) => tables.has(tag));
  if (!tables.has('SVG ') || hasOthers || (tables.get('glyf')?.length ?? 0) > FEW_OUTLINES)
    return false;
  return !(hasBrowserShaper() && CSS.supports('font-tech(color-svg)'));
}

/** Reads a file in script, and gives its faces to the shaper. */
export async function readFaces(file: FontFile, bytes: Bytes, check: Check): Promise<Face[]> {
  const { family, weight, isItalic, range, index } = file;
  const sfnt = await toSfnt(bytes);
  const all = fontsIn(sfnt);
  const chosen = index === undefined ? all : all.slice(index, index + 1);
  if (chosen.length === 0) throw new Error(`it has no font at index ${index ?? 0}`);
  const { parse } = await import('opentype.js/dist/opentype.mjs');

  const faces: Face[] = [];
  for (const tables of chosen) {
    if (isBlank(tables)) {
      check.warn(
        'SVG glyphs',
        `the font ${show(family)} has only SVG glyphs, which cannot be drawn here, so the fallback stays`,
        'Register a file in the format COLR, CBDT or sbix.',
      );
      continue;
    }
    const own = describeFont(tables, (part) => parse(part, { lowMemory: true }));
    const description = {
      ...own,
      minWeight: weight ?? own.minWeight,
      maxWeight: weight ?? own.maxWeight,
      isItalic: isItalic ?? own.isItalic,
      coverage: range ? commonCoverage(own.coverage, range) : own.coverage,
    };
    if (faces.some((face) => styleOf(face.description) === styleOf(description))) continue;
    const face = new Face(family, description, { range });
    // Only Chromium takes a collection.
    await installFace(face, tagAt(sfnt, 0) === 'ttcf' ? writeSfnt(tables) : sfnt);
    faces.push(face);
  }
  return faces;
}
