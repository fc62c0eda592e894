import {
  at,
  colorOf,
  inkOf,
  insetRect,
  type Gradient,
  isColor,
  toCss,
  toRadians,
  type Paint,
  type Point,
  type Rect,
  type Stop,
} from '../../values/index.js';
import { aroundTurn, plainStops } from '../gradient-stops.js';
import { canvasKit } from './canvas-kit.js';

/** A paint as a fill or a stroke style. A gradient's points are fractions of `frame`. */
export function toNativePaint(
  context: CanvasRenderingContext2D,
  paint: Paint,
  frame: Rect | undefined,
): string | CanvasGradient | CanvasPattern {
  const ink = inkOf(paint);
  if (isColor(ink) || !frame || ink.stops.length < 2) return toCss(colorOf(ink));
  const place = ({ x, y }: Point) =>
    [frame.x + x * frame.width, frame.y + y * frame.height] as const;
  const stops = ink.stops.toSorted((a, b) => a.location - b.location);
  const last = toCss(at(stops, stops.length - 1).color);

  if (ink.kind === 'linear') {
    const [start, end] = [place(ink.start), place(ink.end)];
    if (start[0] === end[0] && start[1] === end[1]) return last;
    const own = canvasKit().linearPaint?.(
      context,
      { x: start[0], y: start[1] },
      { x: end[0], y: end[1] },
      stops,
    );
    return own ?? withStops(context.createLinearGradient(...start, ...end), stops);
  }
  const center = place(ink.center);
  if (ink.kind === 'elliptical') {
    const isFlat = ink.radii[0] === ink.radii[1] || frame.width * frame.height === 0;
    return (isFlat ? null : ellipticalPattern(context, { ...ink, stops }, frame)) ?? last;
  }
  if (ink.kind === 'radial') {
    const [start, end] = [Math.max(0, ink.radii[0]), Math.max(0, ink.radii[1])];
    if (start === end) return last;
    return withStops(context.createRadialGradient(...center, start, ...center, end), stops);
  }
  const turn = aroundTurn(stops, ...ink.angles);
  return withStops(context.createConicGradient(toRadians(turn.angle), ...center), turn.stops);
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
    context.createRadialGradient(x, y, Math.max(0, radii[0]), x, y, Math.max(0, radii[1])),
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
