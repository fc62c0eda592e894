import { canvasKit, colorAt } from '../paint/index.js';
import {
  cornersOf,
  invert,
  ORIGIN,
  rectAt,
  transformPoint,
  type Point,
  type Stop,
} from '../values/index.js';

/** The colours that a strip has for each pixel along it, and at most. */
const COLORS_PER_PIXEL = 2;
const LONGEST = 16_384;

/**
 * A linear gradient as a strip of colours across the whole canvas. Skia dithers its own gradients, and that
 * noise more than doubles the size of a PNG.
 */
export function unditheredGradient(
  context: CanvasRenderingContext2D,
  start: Point,
  end: Point,
  stops: readonly Stop[],
): CanvasPattern | null {
  const { a, b, c, d, e: tx, f: ty } = context.getTransform();
  const fromPixels = invert({ a, b, c, d, tx, ty });
  if (!fromPixels) return null;
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const locations = cornersOf(rectAt(ORIGIN, context.canvas))
    .map((corner) => transformPoint(corner, fromPixels))
    .map(({ x, y }) => ((x - start.x) * dx + (y - start.y) * dy) / (dx * dx + dy * dy));
  const length = Math.min(
    LONGEST,
    COLORS_PER_PIXEL * Math.ceil(Math.hypot(context.canvas.width, context.canvas.height)),
  );
  const first = Math.min(...locations);
  const step = (Math.max(...locations) - first) / length;

  const canvas = Object.assign(canvasKit().canvas(), { width: length, height: 1 });
  const strip = canvas.getContext('2d');
  if (!strip || !(step > 0)) return null;
  const pixels = strip.createImageData(length, 1);
  for (let index = 0; index < length; index++) {
    const { red, green, blue, alpha } = colorAt(stops, first + (index + 0.5) * step);
    pixels.data.set([red, green, blue, 255 * alpha], 4 * index);
  }
  strip.putImageData(pixels, 0, 0);
  const pattern = context.createPattern(canvas, 'repeat');
  pattern?.setTransform({
    a: dx * step,
    b: dy * step,
    c: -dy,
    d: dx,
    e: start.x + dx * first,
    f: start.y + dy * first,
  });
  return pattern;
}
