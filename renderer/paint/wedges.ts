import {
  CLEAR,
  cornersOf,
  largest,
  toRadians,
  type Point,
  type Rect,
  type Rgba,
  type Stop,
} from '../values/index.js';
import { mix, type aroundTurn } from './gradient-stops.js';

export type Turn = ReturnType<typeof aroundTurn>;

/** SVG and PDF have no angular gradient, so one is made of this many wedges of a colour each. */
const WEDGES = 240;

function colorAt(stops: readonly Stop[], location: number): Rgba {
  const index = stops.findIndex((stop) => stop.location > location);
  const [from, to] = [stops[index - 1], stops.at(index)];
  if (!from || !to || index < 0) return to?.color ?? CLEAR;
  return mix(from.color, to.color, (location - from.location) / (to.location - from.location));
}

/** The wedges that cover an area. With `overlap`, each but the last also lies under that many of the next. */
export function wedgesOf({ angle, stops }: Turn, center: Point, area: Rect, overlap = 0) {
  const reach =
    1.1 * largest(cornersOf(area).map(({ x, y }) => Math.hypot(x - center.x, y - center.y)));
  const edge = (step: number) => {
    const turned = toRadians(angle + (360 * Math.min(step, WEDGES)) / WEDGES);
    return { x: center.x + reach * Math.cos(turned), y: center.y + reach * Math.sin(turned) };
  };
  return Array.from({ length: WEDGES }, (_, step) => ({
    color: colorAt(stops, (step + 0.5) / WEDGES),
    corners: [center, edge(step), edge(step + 1 + overlap)],
  }));
}
