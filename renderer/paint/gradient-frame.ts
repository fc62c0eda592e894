// What a gradient comes to in a frame. All the painters ask here, so that they agree.
import { fadeLine, type FadingSide } from '../display/index.js';
import {
  CLEAR,
  inkOf,
  isColor,
  type Gradient,
  type Ink,
  type Paint,
  type Point,
  type Rect,
  type Rgba,
} from '../values/index.js';

/** A gradient's points are fractions of its frame. */
export const pointIn = (frame: Rect, { x, y }: Point): Point => ({
  x: frame.x + x * frame.width,
  y: frame.y + y * frame.height,
});

function hasExtent(gradient: Gradient, frame: Rect): boolean {
  if (gradient.kind === 'angular') return true;
  if (gradient.kind === 'linear') {
    const [start, end] = [pointIn(frame, gradient.start), pointIn(frame, gradient.end)];
    return start.x !== end.x || start.y !== end.y;
  }
  if (gradient.kind === 'elliptical' && frame.width * frame.height === 0) return false;
  return gradient.radii[0] !== gradient.radii[1];
}

/** A gradient with its stops in order and no radius below 0, or its last colour if it has no extent. */
export function inkIn(paint: Paint, frame: Rect): Ink {
  const ink = inkOf(paint);
  if (isColor(ink)) return ink;
  const stops = ink.stops.toSorted((a, b) => a.location - b.location);
  const gradient: Gradient =
    'radii' in ink
      ? { ...ink, stops, radii: [Math.max(0, ink.radii[0]), Math.max(0, ink.radii[1])] }
      : { ...ink, stops };
  return stops.length > 1 && hasExtent(gradient, frame) ? gradient : (stops.at(-1)?.color ?? CLEAR);
}

/** The gradient of a shape that fades out. */
export function fadingOut(color: Rgba, fadingSide: FadingSide, { width, height }: Rect): Gradient {
  const [from, to] = fadeLine(fadingSide, { x: 0, y: 0, width, height });
  const share = ({ x, y }: Point) => ({ x: x / (width || 1), y: y / (height || 1) });
  const stops = [
    { location: 0, color: { ...color, alpha: 0 } },
    { location: 1, color },
  ];
  return { kind: 'linear', stops, start: share(from), end: share(to) };
}
