import * as hb from 'harfbuzzjs';
import {
  PLAIN_STATE,
  type Figure,
  type GraphicsBlendMode,
  type Mark,
  type MarkState,
} from '../../display/index.js';
import {
  compose,
  IDENTITY,
  invert,
  isColor,
  Path,
  rgba,
  scaling,
  transformRect,
  type Ink,
  type Rect,
  type Rgba,
  type Stop,
  type Transform,
  pathFromSvg,
} from '../../values/index.js';
import { EM, harfBuzz } from '../shaping/harfbuzz.js';
import { bitmapGlyph } from './bitmap-glyphs.js';
import { Face } from './face.js';
import { Font } from './font.js';

const { PaintCompositeMode: Mode } = hb;

/** Of the rest, `SRC_IN` is the only one that fonts of emoji use: to shade a flag. */
const MODES: Partial<Record<number, GraphicsBlendMode>> = {
  [Mode.DEST_OVER]: 'destinationOver',
  [Mode.SRC_IN]: 'sourceAtop',
  [Mode.SRC_ATOP]: 'sourceAtop',
  [Mode.DEST_OUT]: 'destinationOut',
  [Mode.MULTIPLY]: 'multiply',
  [Mode.SCREEN]: 'screen',
  [Mode.OVERLAY]: 'overlay',
  [Mode.SOFT_LIGHT]: 'softLight',
};

const UNIT = { x: 0, y: 0, width: 1, height: 1 };

/** Turns HarfBuzz's calls for one glyph into marks. */
class GlyphRecorder {
  readonly layers: Mark[][] = [[]];
  readonly clips: Path[] = [];
  readonly transforms: Transform[];

  constructor(
    size: number,
    readonly bounds: Rect,
    private readonly foreground: Rgba,
  ) {
    this.transforms = [scaling(size / EM, -size / EM)];
  }

  get transform(): Transform {
    return this.transforms.at(-1) ?? IDENTITY;
  }

  add(figure: Figure, state: Partial<MarkState> = {}): void {
    const clips = this.clips.map((path) => ({ path, eoFill: false }));
    this.layers
      .at(-1)
      ?.push({ ...PLAIN_STATE, clips, ...state, figure, frame: UNIT, isQuantized: false });
  }

  colorOf(isForeground: boolean, { red, green, blue, alpha }: hb.Color): Rgba {
    return isForeground
      ? { ...this.foreground, alpha: (this.foreground.alpha * alpha) / 255 }
      : rgba(red, green, blue, alpha / 255);
  }

  stopsOf({ colorStops }: hb.ColorLine): Stop[] {
    return colorStops.map(({ offset, isForeground, color }) => ({
      location: offset,
      color: this.colorOf(isForeground, color),
    }));
  }

  /** Fills the innermost clip. A gradient's points are in the current transform, so the outline goes there too. */
  fill(paint: Ink): void {
    const outline = this.clips.at(-1) ?? new Path().addRect(this.bounds);
    const transform = isColor(paint) ? IDENTITY : this.transform;
    const inverse = invert(transform);
    const clips = this.clips.slice(0, -1).map((path) => ({ path, eoFill: false }));
    if (inverse)
      this.add(
        { kind: 'fill', path: outline.applying(inverse), paint, eoFill: false },
        { transform, clips },
      );
  }
}

/** The library keeps only a number for data that is passed along, so the recorder waits here. */
let recorder: GlyphRecorder;
let functions: hb.PaintFuncs | undefined;

function paintFunctions(): hb.PaintFuncs {
  const all = new hb.PaintFuncs();
  const clip = (path: Path) => recorder.clips.push(path.applying(recorder.transform));
  all.setPushTransformFunc((a, b, c, d, tx, ty) =>
    recorder.transforms.push(compose({ a, b, c, d, tx, ty }, recorder.transform)),
  );
  all.setPopTransformFunc(() => recorder.transforms.pop());
  all.setPushClipGlyphFunc((glyph, font) => clip(pathFromSvg(font.glyphToPath(glyph) || 'M0 0')));
  all.setPushClipRectangleFunc((x, y, right, top) =>
    clip(new Path().addRect({ x, y, width: right - x, height: top - y })),
  );
  all.setPopClipFunc(() => recorder.clips.pop());
  all.setColorFunc((isForeground, color) => recorder.fill(recorder.colorOf(isForeground, color)));
  all.setLinearGradientFunc((line, x0, y0, x1, y1, x2, y2) => {
    // Lines of one colour run towards the third point, so the gradient runs across that direction.
    const across = { x: y2 - y0, y: x0 - x2 };
    const share = ((x1 - x0) * across.x + (y1 - y0) * across.y) / (across.x ** 2 + across.y ** 2);
    const end = Number.isFinite(share)
      ? { x: x0 + across.x * share, y: y0 + across.y * share }
      : { x: x1, y: y1 };
    recorder.fill({ kind: 'linear', stops: recorder.stopsOf(line), start: { x: x0, y: y0 }, end });
  });
  // Both circles are taken to have the outer one's centre.
  all.setRadialGradientFunc((line, _x, _y, inner, x, y, outer) =>
    recorder.fill({
      kind: 'radial',
      stops: recorder.stopsOf(line),
      center: { x, y },
      radii: [inner, outer],
    }),
  );
  all.setSweepGradientFunc((line, x, y, start, end) =>
    recorder.fill({
      kind: 'angular',
      stops: recorder.stopsOf(line),
      center: { x, y },
      angles: [(start * 180) / Math.PI, (end * 180) / Math.PI],
    }),
  );
  all.setPushGroupFunc(() => recorder.layers.push([]));
  all.setPopGroupFunc((mode) => {
    const marks = recorder.layers.pop() ?? [];
    recorder.add(
      { kind: 'layer', marks, bounds: recorder.bounds },
      { blendMode: MODES[mode] ?? 'normal', clips: [] },
    );
  });
  return all;
}

/** A glyph in its own colours, from the left end of its baseline, if it has any. */
export function colorGlyph(
  face: Face,
  glyph: number,
  font: Font,
  foreground: Rgba,
): Figure | undefined {
  const shaping = harfBuzz.fontOf(face, font);
  const bitmap = bitmapGlyph(shaping, glyph, font.size);
  if (bitmap) return bitmap;
  const extents = shaping.glyphExtents(glyph);
  if (!extents?.width) return undefined;
  const { xBearing: x, yBearing: top, width, height } = extents;
  const bounds = transformRect(
    { x, y: top + height, width, height: -height },
    scaling(font.size / EM, -font.size / EM),
  );
  recorder = new GlyphRecorder(font.size, bounds, foreground);
  const isPainted = shaping.paintGlyphOrFail(glyph, (functions ??= paintFunctions()));
  const [marks = []] = recorder.layers;
  return isPainted && marks.length > 0 ? { kind: 'layer', marks, bounds } : undefined;
}
