/** Lengths closer than this count as equal, so that rounding errors never decide a layout. */
export const TOLERANCE = 1e-4;

export const clamp = (value: number, min: number, max: number): number =>
  Math.min(Math.max(value, min), max);

/** Positions within a view of infinite size mean nothing, and must not spread NaN. */
export const finiteOrZero = (value: number): number => (Number.isFinite(value) ? value : 0);

export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Like `Math.max`, for lists too long to spread. */
export function largest(values: readonly number[], floor = 0): number {
  let result = floor;
  for (const value of values) if (value > result) result = value;
  return result;
}

export const ceilToPixel = (length: number, scale: number): number =>
  Math.ceil(length * scale - TOLERANCE) / scale + 0;

/** The bias keeps the many values that lie on half a pixel from going either way by chance. */
export const roundToPixel = (length: number, scale: number): number =>
  Math.round(length * scale + 0.01) / scale;

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
