import { parse, type Font as FontFile } from 'opentype.js/dist/opentype.mjs';
import { BoundedCache, Check, clamp, IDENTITY, Path, show } from '../../values/index.js';
import type { Face } from './face.js';
import type { Font } from './font.js';

const OUTLINES_KEPT = 4096;

/** The slant that browsers give to a face that has no italic. */
const OBLIQUE = -0.25;

/** For each face, outlines one em tall, by glyph and weight. */
const outlines = new WeakMap<Face, BoundedCache<string, Path>>();

function readOutline(file: FontFile, glyph: number, wght: number): Path {
  const options = { variation: { wght }, drawLayers: false, drawSVG: false };
  const path = new Path();
  for (const step of file.glyphs.get(glyph).getPath(0, 0, 1, options, file).commands) {
    if (step.type === 'Z') path.closeSubpath();
    else if (step.type === 'Q') path.addQuadCurve(step, { control: { x: step.x1, y: step.y1 } });
    else if (step.type === 'C') {
      const controls = {
        control1: { x: step.x1, y: step.y1 },
        control2: { x: step.x2, y: step.y2 },
      };
      path.addCurve(step, controls);
    } else if (step.type === 'L') path.addLine(step);
    else path.closeSubpath().move(step);
  }
  return path.closeSubpath();
}

/** A glyph's outline in a font, from the left end of its baseline. */
export function glyphOutline(face: Face, glyph: number, font: Font): Path {
  let cache = outlines.get(face);
  if (!cache) {
    if (!face.bytes) return new Path();
    const file = parse(face.bytes.buffer, { lowMemory: true });
    const check = new Check('registerFont()');
    cache = new BoundedCache(OUTLINES_KEPT, (key) => {
      const [id = 0, weight = 0] = key.split(' ').map(Number);
      try {
        return readOutline(file, id, weight);
      } catch {
        // Glyphs are read one by one, long after the file was accepted.
        const problem = `the font ${show(face.name)} has damaged glyphs, which are left blank`;
        check.warn('outline', problem, 'Pass an intact file.');
        return new Path();
      }
    });
    outlines.set(face, cache);
  }
  const { minWeight, maxWeight, isItalic } = face.description;
  const outline = cache.get(`${glyph} ${clamp(font.weight, minWeight, maxWeight)}`);
  const slant = font.isItalic && !isItalic ? OBLIQUE : 0;
  return outline.applying({ ...IDENTITY, a: font.size, c: slant * font.size, d: font.size });
}
