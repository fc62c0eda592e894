import { at, CLEAR, type Rgba, type Stop } from '../values/index.js';

/** A canvas and SVG mix colours without regard to opacity, so a fade is cut into this many steps. */
const FADE_STEPS = 16;

/** As in SwiftUI, the end colours share what is left of a turn, and of more only the last shows. */
export function aroundTurn(given: readonly Stop[], start: number, end: number) {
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

/** Stops may lie outside the range from 0 to 1, which is all that a canvas or SVG takes. */
export function plainStops(stops: readonly Stop[]): Stop[] {
  const plain: Stop[] = [];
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
      plain.push({ location, color: mix(from.color, to.color, share) });
    }
  }
  return plain;
}

/** Each colour counts by its opacity, so that a fade to clear does not pass through grey. */
export function mix(from: Rgba, to: Rgba, share: number): Rgba {
  const alpha = from.alpha + (to.alpha - from.alpha) * share;
  const weight = alpha > 0 ? (to.alpha * share) / alpha : Math.sign(to.alpha);
  const channel = (name: 'red' | 'green' | 'blue') =>
    Math.round(from[name] + (to[name] - from[name]) * weight);
  return { red: channel('red'), green: channel('green'), blue: channel('blue'), alpha };
}

export function colorAt(stops: readonly Stop[], location: number): Rgba {
  const index = stops.findIndex((stop) => stop.location > location);
  const [from, to] = [stops[index - 1], stops.at(index)];
  if (!from || !to || index < 0) return to?.color ?? CLEAR;
  return mix(from.color, to.color, (location - from.location) / (to.location - from.location));
}
