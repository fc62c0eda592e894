/** A position in points. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A width and a height in points. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A size, and the position of its top left corner. */
export interface Rect extends Point, Size {}

/** The size that a parent offers a child. `undefined` asks for the child's ideal length. */
export interface Proposal {
  readonly width: number | undefined;
  readonly height: number | undefined;
}

/** A distance from each edge. Leading is left, except in a right-to-left environment. */
export interface EdgeInsets {
  readonly top: number;
  readonly leading: number;
  readonly bottom: number;
  readonly trailing: number;
}

/** A direction on the screen. */
export type Axis = 'horizontal' | 'vertical';
/** One direction, or both. */
export type Axes = Axis | 'both';
/** One side of a view. */
export type Edge = keyof EdgeInsets;

export const ORIGIN: Point = { x: 0, y: 0 };
export const ZERO_SIZE: Size = { width: 0, height: 0 };
export const UNSPECIFIED: Proposal = { width: undefined, height: undefined };
export const NO_INSETS: EdgeInsets = { top: 0, leading: 0, bottom: 0, trailing: 0 };

export const otherAxis = (axis: Axis): Axis => (axis === 'horizontal' ? 'vertical' : 'horizontal');

/** The length of a size or a proposal along an axis. */
export const along = <T>(axis: Axis, size: { width: T; height: T }): T =>
  axis === 'horizontal' ? size.width : size.height;

/** The length of a size or a proposal across an axis. */
export const across = <T>(axis: Axis, size: { width: T; height: T }): T =>
  axis === 'horizontal' ? size.height : size.width;

/** Makes a size or a proposal from its lengths along and across an axis. */
export const oriented = <T>(axis: Axis, length: T, thickness: T): { width: T; height: T } =>
  axis === 'horizontal'
    ? { width: length, height: thickness }
    : { width: thickness, height: length };

/** The size of a view that takes whatever it is proposed: 10 on an unspecified axis. */
export const takeProposal = ({ width = 10, height = 10 }: Proposal): Size => ({ width, height });

export const isSameSize = (a: Size, b: Size): boolean =>
  a === b || (a.width === b.width && a.height === b.height);

export const rectAt = ({ x, y }: Point, { width, height }: Size): Rect => ({ x, y, width, height });

export const moveRect = (rect: Rect, dx: number, dy: number): Rect => ({
  x: rect.x + dx,
  y: rect.y + dy,
  width: rect.width,
  height: rect.height,
});

export const centerOf = (rect: Rect): Point => ({
  x: rect.x + rect.width / 2,
  y: rect.y + rect.height / 2,
});

/** Moves every edge inwards, or outwards if negative. Edges that meet stop there. */
export function insetRect(rect: Rect, amount: number): Rect {
  const dx = Math.min(amount, rect.width / 2);
  const dy = Math.min(amount, rect.height / 2);
  return {
    x: rect.x + dx,
    y: rect.y + dy,
    width: rect.width - 2 * dx,
    height: rect.height - 2 * dy,
  };
}

export function unionRect(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

/** The common part, which has no area if the two lie apart. */
export function intersectRect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

export const rectContains = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && y >= rect.y && x <= rect.x + rect.width && y <= rect.y + rect.height;

export const encloses = (outer: Rect, { x, y, width, height }: Rect): boolean =>
  rectContains(outer, { x, y }) && rectContains(outer, { x: x + width, y: y + height });

export const rectsTouch = (a: Rect, b: Rect): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

/** Whether the two have some area in common. */
export function rectsOverlap(a: Rect, b: Rect): boolean {
  const { width, height } = intersectRect(a, b);
  return width > 0 && height > 0;
}

/** The smallest rectangle around some points. */
export function boundsOfPoints(points: Iterable<Point>): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  if (left > right) return rectAt(ORIGIN, ZERO_SIZE);
  return { x: left, y: top, width: right - left, height: bottom - top };
}
