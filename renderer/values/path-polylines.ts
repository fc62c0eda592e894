import type { Point } from './geometry.js';
import { at } from './lists.js';
import { sum } from './numbers.js';
import { between, distance, flatten, type Subpath } from './path-commands.js';

/** A straight piece of a flattened path. It has a direction even if it has no length. */
export interface Leg {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
  readonly direction: Point;
  /** Whether it starts within a curve, where the style of joins does not apply. */
  readonly isSmooth: boolean;
}

export interface Polyline {
  readonly legs: readonly Leg[];
  readonly isClosed: boolean;
}

const SHORTEST_LEG = 1e-6;

/** Finer dashes cannot be told from a solid line, and would take long to make. */
const MOST_DASHES = 20_000;

export function toPolyline({ segments, isClosed }: Subpath): Polyline {
  const legs: Leg[] = [];
  for (const points of segments.map(flatten)) {
    for (let index = 1; index < points.length; index++) {
      const [from, to] = [at(points, index - 1), at(points, index)];
      const length = distance(from, to);
      const direction = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
      if (length > SHORTEST_LEG) legs.push({ from, to, length, direction, isSmooth: index > 1 });
    }
  }
  if (legs.length > 0) return { legs, isClosed };
  const [point] = at(segments, 0);
  const dot = { from: point, to: point, length: 0, direction: { x: 1, y: 0 }, isSmooth: false };
  return { legs: [dot], isClosed: false };
}

/** The dashes of a line, by the rules of SVG and canvas. */
export function dashed(line: Polyline, dash: readonly number[], phase: number): Polyline[] {
  const pattern = dash.length % 2 === 0 ? dash : [...dash, ...dash];
  const period = sum(pattern);
  const total = sum(line.legs.map(({ length }) => length));
  if (!(total > 0 && (total / period) * pattern.length < 2 * MOST_DASHES)) return [line];

  const dashes: Leg[][] = [];
  let [legIndex, legStart] = [0, 0];
  const cut = (start: number, end: number) => {
    const legs: Leg[] = [];
    for (let leg = line.legs[legIndex]; leg; leg = line.legs[++legIndex]) {
      const [near, far] = [Math.max(0, start - legStart), Math.min(leg.length, end - legStart)];
      const point = (length: number) => between(leg.from, leg.to, length / leg.length);
      if (near < leg.length)
        legs.push({ ...leg, from: point(near), to: point(far), length: far - near });
      if (legs.length > 0 && end <= legStart + leg.length) break;
      legStart += leg.length;
    }
    if (legs.length > 0) dashes.push(legs);
  };
  let [startsInked, endsInked] = [false, false];
  let start = -(((phase % period) + period) % period);
  for (let index = 0; start < total; index++) {
    const end = start + at(pattern, index % pattern.length);
    if (index % 2 === 0 && (end > 0 || start === 0)) {
      cut(Math.max(0, start), end);
      startsInked ||= start <= 0 && end > 0;
      endsInked = end >= total;
    }
    start = end;
  }
  if (line.isClosed && startsInked && endsInked) {
    if (dashes.length === 1) return [line];
    dashes[0]?.unshift(...(dashes.pop() ?? []));
  }
  return dashes.map((legs) => ({ legs, isClosed: false }));
}
