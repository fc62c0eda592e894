/** Lengths closer than this count as equal, so that rounding errors never decide a layout. */
export const TOLERANCE = 1e-4;

export const clamp = (value: number, min: number, max: number): number =>
  Math.min(Math.max(value, min), max);

/** Positions within a view of infinite size mean nothing, and must not spread NaN. */
export const finiteOrZero = (value: number): number => (Number.isFinite(value) ? value : 0);

export const sum = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0);

/** Like `Math.max`, for lists too long to spread. */
export const largest = (values: readonly number[], floor = 0): number =>
  values.reduce((most, value) => (value > most ? value : most), floor);

export const ceilToPixel = (length: number, scale: number): number =>
  Math.ceil(length * scale - TOLERANCE) / scale + 0;

/** The bias keeps the many values that lie on half a pixel from going either way by chance. */
export const roundToPixel = (length: number, scale: number): number =>
  Math.round(length * scale + 0.01) / scale;

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
