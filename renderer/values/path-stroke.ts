import { boundsOfPoints, insetRect, unionRect, type Point, type Rect } from './geometry.js';
import { at } from './lists.js';
import { distance, toSubpaths, type PathCommand } from './path-commands.js';
import { dashed, toPolyline, type Leg, type Polyline } from './path-polylines.js';
import type { Stroke } from './stroke-style.js';

/** What an outline is drawn with. */
interface Pen {
  move(point: Point): unknown;
  addLine(point: Point): unknown;
  addArc(arc: { center: Point; radius: number; startAngle: number; endAngle: number }): unknown;
  closeSubpath(): unknown;
}

/** Below this turn, in radians, every kind of join looks the same. */
const SLIGHT_TURN = 0.15;

/** A point to the left of a direction, as seen on the screen, and ahead along it. */
const beside = (point: Point, { x, y }: Point, left: number, ahead = 0): Point => ({
  x: point.x + y * left + x * ahead,
  y: point.y - x * left + y * ahead,
});

/** Positive if it is clockwise. */
const turnBetween = (a: Point, b: Point) =>
  Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);

const isMitered = (turn: number, { lineJoin, miterLimit }: Stroke) =>
  lineJoin === 'miter' && Math.cos(turn / 2) * miterLimit >= 1;

const reversed = (legs: readonly Leg[]): Leg[] =>
  legs
    .map(({ from, to, length, direction: { x, y } }, index) => {
      const { isSmooth } = at(legs, (index + 1) % legs.length);
      return { from: to, to: from, length, direction: { x: -x, y: -y }, isSmooth };
    })
    .reverse();

/** Draws the outline of a stroke: out along its left side, and back along the other. */
export function traceStroke(pen: Pen, commands: readonly PathCommand[], stroke: Stroke): void {
  const half = stroke.lineWidth / 2;

  const addRound = ({ to, direction }: Leg, turn: number) => {
    const degrees = (radians: number) => (radians * 180) / Math.PI;
    const startAngle = degrees(Math.atan2(direction.y, direction.x)) - 90;
    pen.addArc({ center: to, radius: half, startAngle, endAngle: startAngle + degrees(turn) });
  };

  const addJoin = (leg: Leg, next: Leg) => {
    const turn = turnBetween(leg.direction, next.direction);
    const reach = half * Math.tan(turn / 2);
    const meets =
      turn < 0
        ? -reach <= Math.min(leg.length, next.length) / 2
        : turn < SLIGHT_TURN || (!next.isSmooth && isMitered(turn, stroke));
    if (meets) pen.addLine(beside(leg.to, leg.direction, half, reach));
    else if (turn > 0 && (next.isSmooth || stroke.lineJoin === 'round')) addRound(leg, turn);
    else {
      pen.addLine(beside(leg.to, leg.direction, half));
      // Inner sides too short to meet go by the corner, which leaves no hole in a nonzero fill.
      if (turn < 0) pen.addLine(leg.to);
      pen.addLine(beside(leg.to, next.direction, half));
    }
  };

  const addCap = (leg: Leg) => {
    const ahead = stroke.lineCap === 'square' ? half : 0;
    if (stroke.lineCap === 'round') addRound(leg, Math.PI);
    else for (const side of [half, -half]) pen.addLine(beside(leg.to, leg.direction, side, ahead));
  };

  const trace = ({ legs, isClosed }: Polyline) => {
    for (const side of [legs, reversed(legs)]) {
      const { from, to, direction } = at(side, 0);
      const start = isClosed ? { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 } : from;
      if (isClosed || side === legs) pen.move(beside(start, direction, half));
      side.forEach((leg, index) => {
        const next = side[isClosed ? (index + 1) % side.length : index + 1];
        if (next) addJoin(leg, next);
        else addCap(leg);
      });
      if (isClosed || side !== legs) pen.closeSubpath();
    }
  };

  for (const subpath of half > 0 ? toSubpaths(commands) : []) {
    dashed(toPolyline(subpath), stroke.dash, stroke.dashPhase).forEach(trace);
  }
}

/** A box around a stroke, found without its outline. */
export function strokeBounds(
  path: { commands: readonly PathCommand[]; boundingRect: Rect },
  stroke: Stroke,
): Rect {
  const half = stroke.lineWidth / 2;
  const body = insetRect(
    path.boundingRect,
    stroke.lineCap === 'square' ? -half * Math.SQRT2 : -half,
  );
  if (stroke.lineJoin !== 'miter') return body;
  const tips = [];
  for (const { segments, isClosed } of toSubpaths(path.commands)) {
    // The lines between a curve's controls leave and arrive in the curve's own directions.
    const tangents = segments
      .map((points) => points.slice(1).map((to, index) => [at(points, index), to] as const))
      .map((lines) => lines.filter((line) => distance(...line) > 1e-6))
      .filter((lines) => lines.length > 0)
      .map((lines) => toPolyline({ segments: lines, isClosed }).legs);
    for (const [index, legs] of tangents.entries()) {
      const next = tangents[isClosed ? (index + 1) % tangents.length : index + 1]?.[0];
      const { to, direction } = at(legs, legs.length - 1);
      const turn = next ? turnBetween(direction, next.direction) : 0;
      const [left, ahead] = [half * Math.sign(turn), half * Math.abs(Math.tan(turn / 2))];
      if (isMitered(turn, stroke)) tips.push(beside(to, direction, left, ahead));
    }
  }
  return tips.length > 0 ? unionRect(body, boundsOfPoints(tips)) : body;
}
