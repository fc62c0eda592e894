import type { Point, Rect } from './geometry.js';
import { at } from './lists.js';
import type { PathCommand } from './path-commands.js';

/** `continuous` corners ease into the edges, as Apple's do. `circular` ones are quarter circles. */
export type RoundedCornerStyle = 'continuous' | 'circular';

/** Radii clockwise from the top left corner. */
export type CornerRadii = readonly [number, number, number, number];

/** How far along the tangent the controls of a quarter circle lie, in radii. */
const QUARTER_CIRCLE = 0.5522847498;

/** How far a continuous corner reaches along each edge, in radii. */
const REACH = 1.528665;

interface Corner {
  tip: Point;
  /** Unit steps from the tip along the edge that arrives, and along the edge that leaves. */
  back: Point;
  ahead: Point;
  radius: number;
  /** How much of each of those edges is this corner's, in radii. */
  roomBack: number;
  roomAhead: number;
}

/** The outline of a rounded rectangle, clockwise from midway between the corners of its right edge. */
export function roundedRectCommands(
  { x, y, width, height }: Rect,
  radii: CornerRadii,
  style: RoundedCornerStyle,
): PathCommand[] {
  const radiusAt = (index: number) => Math.max(0, at(radii, index));
  // A corner may have more than half of an edge, if its neighbour there leaves it.
  const limit = (edge: number, neighbour: number) =>
    Math.max(0, edge / 2, edge - radiusAt(neighbour));
  const fit = (index: number, beside: number, aboveOrBelow: number) =>
    Math.min(radiusAt(index), limit(width, beside), limit(height, aboveOrBelow));
  const topLeft = fit(0, 1, 3);
  const topRight = fit(1, 0, 2);
  const bottomRight = fit(2, 3, 1);
  const bottomLeft = fit(3, 2, 0);
  if (topLeft + topRight + bottomRight + bottomLeft === 0)
    return rectCommands({ x, y, width, height });
  const top = width / (topLeft + topRight);
  const bottom = width / (bottomLeft + bottomRight);
  const left = height / (topLeft + bottomLeft);
  const right = height / (topRight + bottomRight);
  const corner = (tip: Point, back: Point, radius: number, rooms: [number, number]): Corner => {
    const ahead = { x: back.y, y: -back.x };
    return { tip, back, ahead, radius, roomBack: rooms[0], roomAhead: rooms[1] };
  };
  const corners = [
    corner({ x: x + width, y: y + height }, { x: 0, y: -1 }, bottomRight, [right, bottom]),
    corner({ x, y: y + height }, { x: 1, y: 0 }, bottomLeft, [bottom, left]),
    corner({ x, y }, { x: 0, y: 1 }, topLeft, [left, top]),
    corner({ x: x + width, y }, { x: -1, y: 0 }, topRight, [top, right]),
  ];
  const reach = style === 'circular' ? 1 : Math.min(right || 1, REACH);
  const middle = (height + (topRight - bottomRight) * reach) / 2;
  return [
    { verb: 'M', points: [{ x: x + width, y: y + middle }] },
    ...corners.flatMap((each) => cornerCommands(each, style)),
    { verb: 'Z', points: [] },
  ];
}

/** The outline of a rectangle, clockwise from its top left corner. */
export function rectCommands({ x, y, width, height }: Rect): PathCommand[] {
  const right = x + width;
  const bottom = y + height;
  return [
    { verb: 'M', points: [{ x, y }] },
    { verb: 'L', points: [{ x: right, y }] },
    { verb: 'L', points: [{ x: right, y: bottom }] },
    { verb: 'L', points: [{ x, y: bottom }] },
    { verb: 'Z', points: [] },
  ];
}

function cornerCommands(corner: Corner, style: RoundedCornerStyle): PathCommand[] {
  const { tip, back, ahead, radius } = corner;
  if (radius === 0) return [{ verb: 'L', points: [tip] }];
  const point = (u: number, v: number): Point => ({
    x: tip.x + radius * (back.x * u + ahead.x * v),
    y: tip.y + radius * (back.y * u + ahead.y * v),
  });
  if (style === 'circular') {
    const control = 1 - QUARTER_CIRCLE;
    return [
      { verb: 'L', points: [point(1, 0)] },
      { verb: 'C', points: [point(control, 0), point(0, control), point(0, 1)] },
    ];
  }
  const entry = easing(corner.roomBack);
  const exit = easing(corner.roomAhead);
  const far = 0.631494;
  const near = 0.074911;
  return [
    { verb: 'L', points: [point(entry.start, 0)] },
    { verb: 'C', points: [point(entry.outer, 0), point(entry.inner, 0), point(far, near)] },
    { verb: 'C', points: [point(0.372824, 0.16906), point(0.16906, 0.372824), point(near, far)] },
    { verb: 'C', points: [point(0, exit.inner), point(0, exit.outer), point(0, exit.start)] },
  ];
}

/** The curve that leaves an edge. On a short edge it starts later, and its controls follow. */
function easing(room: number) {
  const start = Math.min(room, REACH);
  const share = (start - 1) / (REACH - 1);
  return { start, outer: 0.96 + (1.08849 - 0.96) * share, inner: 0.82 + (0.868407 - 0.82) * share };
}
