import { cornersOf, largest, toRadians, type Point, type Rect } from '../values/index.js';
import { colorAt, type aroundTurn } from './gradient-stops.js';

export type Turn = ReturnType<typeof aroundTurn>;

/** SVG and PDF have no angular gradient, so one is made of this many wedges of a colour each. */
const WEDGES = 240;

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
