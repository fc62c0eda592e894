import { boundsOfPoints, type Point, type Rect, type Size } from './geometry.js';
import { at } from './lists.js';
import { toRadians } from './numbers.js';
import { cornersOf, transformPoint, type Transform } from './transform.js';

/** A transform with perspective: its result is divided by the depth, wx·x + wy·y + w. */
export interface Projection extends Transform {
  readonly wx: number;
  readonly wy: number;
  readonly w: number;
}

/** A direction in space. `z` points at the viewer. */
export interface Axis3D extends Point {
  readonly z: number;
}

/** What is nearer to the eye than this, or behind it, counts as being this near. */
const NEAREST = 0.02;

/** Four corners that miss a parallelogram by less than this many points form one. */
const PARALLEL = 0.05;

const lift = (transform: Transform): Projection => ({ wx: 0, wy: 0, w: 1, ...transform });

const depthAt = ({ x, y }: Point, { wx, wy, w }: Projection): number => wx * x + wy * y + w;

/** Turns the plane about a unit axis through the origin, seen from 1 ÷ `nearness` in front of it. */
export function rotationInSpace(degrees: number, axis: Axis3D, nearness: number): Projection {
  const { x, y, z } = axis;
  const [cos, sin] = [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
  const rest = 1 - cos;
  return {
    a: cos + x * x * rest,
    b: x * y * rest + z * sin,
    c: x * y * rest - z * sin,
    d: cos + y * y * rest,
    tx: 0,
    ty: 0,
    wx: -nearness * (x * z * rest - y * sin),
    wy: -nearness * (y * z * rest + x * sin),
    w: 1,
  };
}

/** Applies each in turn. */
export const chainProjections = (...steps: readonly Transform[]): Projection =>
  steps.map(lift).reduce((p, q) => ({
    a: q.a * p.a + q.c * p.b + q.tx * p.wx,
    b: q.b * p.a + q.d * p.b + q.ty * p.wx,
    c: q.a * p.c + q.c * p.d + q.tx * p.wy,
    d: q.b * p.c + q.d * p.d + q.ty * p.wy,
    tx: q.a * p.tx + q.c * p.ty + q.tx * p.w,
    ty: q.b * p.tx + q.d * p.ty + q.ty * p.w,
    wx: q.wx * p.a + q.wy * p.b + q.w * p.wx,
    wy: q.wx * p.c + q.wy * p.d + q.w * p.wy,
    w: q.wx * p.tx + q.wy * p.ty + q.w * p.w,
  }));

/** Negative when the plane is seen from behind. */
export const determinantOf = ({ a, b, c, d, tx, ty, wx, wy, w }: Projection): number =>
  a * (d * w - ty * wy) - c * (b * w - ty * wx) + tx * (b * wy - d * wx);

/** Gives `undefined` for a plane that is seen edge on. */
export function invertProjection(projection: Projection): Projection | undefined {
  const { a, b, c, d, tx, ty, wx, wy, w } = projection;
  const determinant = determinantOf(projection);
  if (Math.abs(determinant) < 1e-9) return undefined;
  return {
    a: (d * w - ty * wy) / determinant,
    b: (ty * wx - b * w) / determinant,
    c: (tx * wy - c * w) / determinant,
    d: (a * w - tx * wx) / determinant,
    tx: (c * ty - tx * d) / determinant,
    ty: (tx * b - a * ty) / determinant,
    wx: (b * wy - d * wx) / determinant,
    wy: (c * wx - a * wy) / determinant,
    w: (a * d - c * b) / determinant,
  };
}

export function projectPoint(point: Point, projection: Projection): Point {
  const { x, y } = transformPoint(point, projection);
  const depth = Math.max(depthAt(point, projection), NEAREST);
  return { x: x / depth, y: y / depth };
}

/** The point of the plane that is seen at a point, given the inverse of its projection. */
export function unprojectPoint(point: Point, inverse: Projection): Point | undefined {
  const { x, y } = transformPoint(point, inverse);
  const depth = depthAt(point, inverse);
  return depth > 0 ? { x: x / depth, y: y / depth } : undefined;
}

/** The upright rectangle around a projected one. */
export const projectRect = (rect: Rect, projection: Projection): Rect =>
  boundsOfPoints(cornersOf(rect).map((corner) => projectPoint(corner, projection)));

/** The affine transform that agrees with a projection at and near a point. */
export function tangentAt(point: Point, projection: Projection): Transform {
  const { x, y } = projectPoint(point, projection);
  const depth = Math.max(depthAt(point, projection), NEAREST);
  const a = (projection.a - projection.wx * x) / depth;
  const b = (projection.b - projection.wx * y) / depth;
  const c = (projection.c - projection.wy * x) / depth;
  const d = (projection.d - projection.wy * y) / depth;
  return { a, b, c, d, tx: x - a * point.x - c * point.y, ty: y - b * point.x - d * point.y };
}

export const projectionToCss = ({ a, b, c, d, tx, ty, wx, wy, w }: Projection): string =>
  `matrix3d(${[a, b, 0, wx, c, d, 0, wy, 0, 0, 1, 0, tx, ty, 0, w].join()})`;

/** The projection that takes a rectangle at the origin to four corners, in the order of `cornersOf`. */
export function projectionOnto({ width, height }: Size, corners: readonly Point[]): Projection {
  const [p, q, r, s] = [at(corners, 0), at(corners, 1), at(corners, 2), at(corners, 3)];
  const skew = { x: p.x - q.x - r.x + s.x, y: p.y - q.y - r.y + s.y };
  const isAffine = Math.hypot(skew.x, skew.y) < PARALLEL;
  const area = (q.x - s.x) * (r.y - s.y) - (r.x - s.x) * (q.y - s.y);
  const g = isAffine ? 0 : (skew.x * (r.y - s.y) - (r.x - s.x) * skew.y) / area;
  const h = isAffine ? 0 : ((q.x - s.x) * skew.y - skew.x * (q.y - s.y)) / area;
  // Corners are measured in 32 bits, and a plain move must not come out as a slight stretch.
  const tidy = (factor: number) => Math.round(factor * 1e5) / 1e5 + 0;
  return {
    a: tidy((q.x * (1 + g) - p.x) / width),
    b: tidy((q.y * (1 + g) - p.y) / width),
    c: tidy((r.x * (1 + h) - p.x) / height),
    d: tidy((r.y * (1 + h) - p.y) / height),
    tx: p.x,
    ty: p.y,
    wx: g / width,
    wy: h / height,
    w: 1,
  };
}

export const hasPerspective = ({ wx, wy, w }: Projection): boolean =>
  wx !== 0 || wy !== 0 || w !== 1;
