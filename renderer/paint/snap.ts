import {
  compose,
  roundToPixel,
  scaling,
  translation,
  type Transform,
  type Path,
  type Point,
  type Rect,
  type Size,
} from '../values/index.js';

/** Moves each edge to the nearest device pixel, so that neighbours meet and hairlines stay thin. */
export function snapFrame(x: number, y: number, { width, height }: Size, scale: number): Rect {
  const left = roundToPixel(x, scale);
  const top = roundToPixel(y, scale);
  return {
    x: left,
    y: top,
    width: roundToPixel(x + width, scale) - left,
    height: roundToPixel(y + height, scale) - top,
  };
}

/** An underline is a whole number of pixels thick wherever it lies, and never none. */
export function snapRule(rule: Rect, x: number, y: number, scale: number): Rect {
  const height = Math.max(roundToPixel(rule.height, scale), 1 / scale);
  return snapFrame(x + rule.x, y + rule.y, { width: rule.width, height }, scale);
}

/** The smallest rectangle of whole pixels around another. */
export function snapOutwards({ x, y, width, height }: Rect, scale: number): Rect {
  const left = Math.floor(x * scale);
  const top = Math.floor(y * scale);
  return {
    x: left / scale,
    y: top / scale,
    width: (Math.ceil((x + width) * scale) - left) / scale,
    height: (Math.ceil((y + height) * scale) - top) / scale,
  };
}

/** A path in a frame, stretched by the fraction of a pixel that snapping added, as a shape is. */
export function snapPath(path: Path, size: Size, snapped: Size): Path {
  const x = snapped.width / size.width;
  const y = snapped.height / size.height;
  return (x === 1 && y === 1) || !Number.isFinite(x + y) ? path : path.applying(scaling(x, y));
}

/** What snapping took off a position. */
export const residualOf = (exact: Point, snapped: Point): Point => ({
  x: exact.x - snapped.x,
  y: exact.y - snapped.y,
});

/** Puts a path of some size on a frame that snapping has changed a little. */
export const stretching = (size: Size, frame: Rect): Transform =>
  compose(
    scaling(frame.width / size.width || 1, frame.height / size.height || 1),
    translation(frame.x, frame.y),
  );
