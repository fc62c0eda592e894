import {
  at,
  colorOf,
  inkOf,
  isColor,
  toCss,
  toRadians,
  type Paint,
  type Point,
  type Rect,
  type Stop,
} from '../../values/index.js';
import { aroundTurn, plainStops } from '../gradient-stops.js';

/** A paint as a fill or a stroke style. A gradient's points are fractions of `frame`. */
export function toNativePaint(
  context: CanvasRenderingContext2D,
  paint: Paint,
  frame: Rect | undefined,
): string | CanvasGradient {
  const ink = inkOf(paint);
  if (isColor(ink) || !frame || ink.stops.length < 2) return toCss(colorOf(ink));
  const place = ({ x, y }: Point) =>
    [frame.x + x * frame.width, frame.y + y * frame.height] as const;
  const stops = ink.stops.toSorted((a, b) => a.location - b.location);
  const last = toCss(at(stops, stops.length - 1).color);

  if (ink.kind === 'linear') {
    const [start, end] = [place(ink.start), place(ink.end)];
    if (start[0] === end[0] && start[1] === end[1]) return last;
    return withStops(context.createLinearGradient(...start, ...end), stops);
  }
  const center = place(ink.center);
  if (ink.kind === 'radial') {
    const [start, end] = [Math.max(0, ink.radii[0]), Math.max(0, ink.radii[1])];
    if (start === end) return last;
    return withStops(context.createRadialGradient(...center, start, ...center, end), stops);
  }
  const turn = aroundTurn(stops, ...ink.angles);
  return withStops(context.createConicGradient(toRadians(turn.angle), ...center), turn.stops);
}

function withStops(gradient: CanvasGradient, stops: readonly Stop[]): CanvasGradient {
  for (const { location, color } of plainStops(stops))
    gradient.addColorStop(location, toCss(color));
  return gradient;
}
