import {
  at,
  colorOf,
  insetRect,
  type Gradient,
  isColor,
  toCss,
  toRadians,
  type Paint,
  type Rect,
  type Stop,
} from '../../values/index.js';
import { inkIn, pointIn } from '../gradient-frame.js';
import { aroundTurn, plainStops } from '../gradient-stops.js';
import { canvasKit } from './canvas-kit.js';

/** A paint as a fill or a stroke style. A gradient's points are fractions of `frame`. */
export function toNativePaint(
  context: CanvasRenderingContext2D,
  paint: Paint,
  frame: Rect | undefined,
): string | CanvasGradient | CanvasPattern {
  if (!frame) return toCss(colorOf(paint));
  const ink = inkIn(paint, frame);
  if (isColor(ink)) return toCss(ink);
  const { stops } = ink;
  if (ink.kind === 'linear') {
    const [start, end] = [pointIn(frame, ink.start), pointIn(frame, ink.end)];
    return (
      canvasKit().linearPaint?.(context, start, end, stops) ??
      withStops(context.createLinearGradient(start.x, start.y, end.x, end.y), stops)
    );
  }
  if (ink.kind === 'elliptical')
    return ellipticalPattern(context, ink, frame) ?? toCss(at(stops, stops.length - 1).color);
  const { x, y } = pointIn(frame, ink.center);
  if (ink.kind === 'radial')
    return withStops(context.createRadialGradient(x, y, ink.radii[0], x, y, ink.radii[1]), stops);
  const turn = aroundTurn(stops, ...ink.angles);
  return withStops(context.createConicGradient(toRadians(turn.angle), x, y), turn.stops);
}

/** How far a pattern reaches out of its frame, for strokes and letters; and the pixels on each of its sides. */
const PATTERN_MARGIN = 32;
const PATTERN_SIDE = 512;

/** A canvas has only round gradients, and to stretch the context would stretch strokes and letters too. */
function ellipticalPattern(
  target: CanvasRenderingContext2D,
  { center, radii, stops }: Extract<Gradient, { kind: 'elliptical' }>,
  frame: Rect,
): CanvasPattern | null {
  const canvas = Object.assign(canvasKit().canvas(), { width: PATTERN_SIDE, height: PATTERN_SIDE });
  const context = canvas.getContext('2d');
  if (!context) return null;
  const area = insetRect(frame, -PATTERN_MARGIN);
  const [a, d] = [area.width / PATTERN_SIDE, area.height / PATTERN_SIDE];
  const { x, y } = center;
  const [left, top] = [PATTERN_MARGIN / frame.width, PATTERN_MARGIN / frame.height];
  context.setTransform(
    frame.width / a,
    0,
    0,
    frame.height / d,
    PATTERN_MARGIN / a,
    PATTERN_MARGIN / d,
  );
  context.fillStyle = withStops(
    context.createRadialGradient(x, y, radii[0], x, y, radii[1]),
    stops,
  );
  context.fillRect(-left, -top, 1 + 2 * left, 1 + 2 * top);
  const pattern = target.createPattern(canvas, 'no-repeat');
  pattern?.setTransform({ a, b: 0, c: 0, d, e: area.x, f: area.y });
  return pattern;
}

function withStops(gradient: CanvasGradient, stops: readonly Stop[]): CanvasGradient {
  for (const { location, color } of plainStops(stops))
    gradient.addColorStop(location, toCss(color));
  return gradient;
}
