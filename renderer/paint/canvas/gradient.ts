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
  type Rgba,
  type Stop,
} from '../../values/index.js';

/** A canvas mixes colours without regard to opacity, so a fade is cut into this many steps. */
const FADE_STEPS = 16;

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

/** As in SwiftUI, the end colours share what is left of a turn, and of more only the last shows. */
function aroundTurn(given: readonly Stop[], start: number, end: number) {
  const span = (end - start) / 360;
  const angle = span > 1 ? end - 360 : span < -1 ? end : Math.min(start, end);
  const offset = (start - angle) / 360;
  const stops = given.map(({ color, location }) => ({ color, location: offset + location * span }));
  if (span < 0) stops.reverse();
  const location = (1 + Math.abs(span)) / 2;
  const seam = [at(stops, stops.length - 1), at(stops, 0)].map(({ color }) => ({
    color,
    location,
  }));
  return { angle, stops: location < 1 ? [...stops, ...seam] : stops };
}

/** Stops may lie outside the range from 0 to 1, which is all that a canvas takes. */
function withStops(gradient: CanvasGradient, stops: readonly Stop[]): CanvasGradient {
  const [first, last] = [at(stops, 0), at(stops, stops.length - 1)];
  const padded = [{ ...first, location: Math.min(0, first.location) }, ...stops];
  for (const [index, from] of padded.entries()) {
    const to = padded[index + 1] ?? { ...last, location: Math.max(1, last.location) };
    const [start, end] = [Math.max(0, from.location), Math.min(1, to.location)];
    if (start >= end) continue;
    const steps = from.color.alpha === to.color.alpha ? 1 : FADE_STEPS;
    for (let step = 0; step <= steps; step++) {
      const location = step === steps ? end : start + ((end - start) * step) / steps;
      const share = (location - from.location) / (to.location - from.location);
      gradient.addColorStop(location, toCss(mix(from.color, to.color, share)));
    }
  }
  return gradient;
}

/** Each colour counts by its opacity, so that a fade to clear does not pass through grey. */
function mix(from: Rgba, to: Rgba, share: number): Rgba {
  const alpha = from.alpha + (to.alpha - from.alpha) * share;
  const weight = alpha > 0 ? (to.alpha * share) / alpha : Math.sign(to.alpha);
  const channel = (name: 'red' | 'green' | 'blue') =>
    Math.round(from[name] + (to[name] - from[name]) * weight);
  return { red: channel('red'), green: channel('green'), blue: channel('blue'), alpha };
}
