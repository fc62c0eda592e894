import type { Point } from './geometry.js';
import { at } from './lists.js';

/** One step of a path, named as in SVG. Every curve is kept as a cubic. */
export type PathCommand =
  | { readonly verb: 'M' | 'L'; readonly points: readonly [Point] }
  | { readonly verb: 'C'; readonly points: readonly [Point, Point, Point] }
  | { readonly verb: 'Z'; readonly points: readonly [] };

/** The start, the two controls and the end of a curve. */
export type Cubic = readonly [Point, Point, Point, Point];

export const mapPoints = (command: PathCommand, map: (point: Point) => Point): PathCommand =>
  ({ verb: command.verb, points: command.points.map(map) }) as unknown as PathCommand;

export const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

export const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

/** Cuts a curve in two at `t`, by de Casteljau's construction. */
export function splitCubic([start, first, second, end]: Cubic, t: number): [Cubic, Cubic] {
  const [a, b, c] = [between(start, first, t), between(first, second, t), between(second, end, t)];
  const [d, e] = [between(a, b, t), between(b, c, t)];
  const middle = between(d, e, t);
  return [
    [start, a, d, middle],
    [middle, e, c, end],
  ];
}

export const pointOnCubic = (cubic: Cubic, t: number): Point => splitCubic(cubic, t)[0][3];

/** Where a curve turns around, on either axis, as values of t. */
export function turningPoints(cubic: Cubic): number[] {
  return (['x', 'y'] as const).flatMap((axis) => {
    const [p0, p1, p2, p3] = [cubic[0][axis], cubic[1][axis], cubic[2][axis], cubic[3][axis]];
    const [a, b, c] = [p3 - 3 * p2 + 3 * p1 - p0, 2 * (p2 - 2 * p1 + p0), p1 - p0];
    const root = Math.sqrt(b * b - 4 * a * c);
    const roots = Math.abs(a) < 1e-9 ? [-c / b] : [(-b + root) / (2 * a), (-b - root) / (2 * a)];
    return roots.filter((t) => t > 0 && t < 1);
  });
}

/** A line or a curve, with the point that it starts from. */
export type Segment = readonly [Point, Point] | Cubic;

export interface Subpath {
  readonly segments: Segment[];
  isClosed: boolean;
}

export const isCurve = (segment: Segment): segment is Cubic => segment.length === 4;
export const endOf = (segment: Segment): Point => at(segment, segment.length - 1);

/** The connected pieces of a path. A closed one ends with the line back to its start. */
export function toSubpaths(commands: readonly PathCommand[]): Subpath[] {
  const subpaths: Subpath[] = [];
  let start: Point = { x: 0, y: 0 };
  let pen = start;
  let open: Subpath | undefined;
  for (const command of commands) {
    if (command.verb === 'M') {
      start = pen = command.points[0];
      open = undefined;
      continue;
    }
    if (!open) subpaths.push((open = { segments: [], isClosed: false }));
    const segment: Segment = command.verb === 'Z' ? [pen, start] : [pen, ...command.points];
    open.segments.push(segment);
    pen = endOf(segment);
    open.isClosed = command.verb === 'Z';
    if (open.isClosed) open = undefined;
  }
  return subpaths;
}

const STEPS_PER_CURVE = 24;

/** Points along a segment, both ends included, close enough to stand in for it. */
export const flatten = (segment: Segment): readonly Point[] =>
  isCurve(segment)
    ? Array.from({ length: STEPS_PER_CURVE + 1 }, (_, i) =>
        pointOnCubic(segment, i / STEPS_PER_CURVE),
      )
    : segment;
