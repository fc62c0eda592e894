import { boundsOfPoints, moveRect, type Point, type Rect } from './geometry.js';
import { toRadians } from './numbers.js';

/** An affine transform, which takes (x, y) to (a·x + c·y + tx, b·x + d·y + ty). */
export interface Transform {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tx: number;
  readonly ty: number;
}

export const IDENTITY: Transform = { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 };

export const translation = (tx: number, ty: number): Transform => ({ ...IDENTITY, tx, ty });

export const scaling = (x: number, y: number): Transform => ({ ...IDENTITY, a: x, d: y });

/** Turns clockwise. */
export function rotation(degrees: number): Transform {
  const cos = Math.cos(toRadians(degrees));
  const sin = Math.sin(toRadians(degrees));
  return { a: cos, b: sin, c: -sin, d: cos, tx: 0, ty: 0 };
}

/** Applies `first`, then `second`. */
export const compose = (first: Transform, second: Transform): Transform => ({
  a: second.a * first.a + second.c * first.b,
  b: second.b * first.a + second.d * first.b,
  c: second.a * first.c + second.c * first.d,
  d: second.b * first.c + second.d * first.d,
  tx: second.a * first.tx + second.c * first.ty + second.tx,
  ty: second.b * first.tx + second.d * first.ty + second.ty,
});

/** The same transform, with `anchor` as the point that stays in place. */
export const about = (anchor: Point, transform: Transform): Transform =>
  compose(compose(translation(-anchor.x, -anchor.y), transform), translation(anchor.x, anchor.y));

/** Gives `undefined` for a transform that flattens the plane. */
export function invert({ a, b, c, d, tx, ty }: Transform): Transform | undefined {
  const determinant = a * d - b * c;
  if (determinant === 0) return undefined;
  return {
    a: d / determinant,
    b: -b / determinant,
    c: -c / determinant,
    d: a / determinant,
    tx: (c * ty - d * tx) / determinant,
    ty: (b * tx - a * ty) / determinant,
  };
}

export const transformPoint = ({ x, y }: Point, { a, b, c, d, tx, ty }: Transform): Point => ({
  x: a * x + c * y + tx,
  y: b * x + d * y + ty,
});

export const isTranslation = ({ a, b, c, d }: Transform): boolean =>
  a === 1 && b === 0 && c === 0 && d === 1;

export const transformToCss = ({ a, b, c, d, tx, ty }: Transform): string =>
  `matrix(${[a, b, c, d, tx, ty].join()})`;

export const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y },
  { x, y: y + height },
  { x: x + width, y: y + height },
];

/** The upright rectangle around a transformed one. */
export function transformRect(rect: Rect, transform: Transform): Rect {
  if (isTranslation(transform)) return moveRect(rect, transform.tx, transform.ty);
  return boundsOfPoints(cornersOf(rect).map((corner) => transformPoint(corner, transform)));
}
