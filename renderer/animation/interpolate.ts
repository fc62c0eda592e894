import { clamp, finiteOrZero, type Rgba } from '../values/index.js';

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

const isColor = (value: object): value is Rgba => 'alpha' in value && 'red' in value;

/**
 * `to − from` for each number in two values of one structure, in order. Gives `undefined` if their
 * structures differ, so that one cannot become the other. Other parts take `to`'s value at once.
 */
export function difference(from: unknown, to: unknown, found: number[] = []): number[] | undefined {
  if (typeof to === 'number') {
    if (typeof from !== 'number') return undefined;
    found.push(finiteOrZero(to - from));
  } else if (Array.isArray(to)) {
    if (!Array.isArray(from) || from.length !== to.length) return undefined;
    if (!to.every((entry, index) => difference(from[index], entry, found))) return undefined;
  } else if (isRecord(to)) {
    if (!isRecord(from)) return undefined;
    const [a, b] =
      isColor(to) && isColor(from) ? [premultiplied(from), premultiplied(to)] : [from, to];
    if (!Object.keys(b).every((key) => difference(a[key], b[key], found))) return undefined;
  }
  return found;
}

/** A value with each of its numbers lessened by the next of `amounts`. */
export function subtract<T>(value: T, amounts: readonly number[], cursor = { index: 0 }): T {
  if (typeof value === 'number') return (value - (amounts[cursor.index++] ?? 0)) as T;
  if (Array.isArray(value))
    return value.map((entry: unknown) => subtract(entry, amounts, cursor)) as T;
  if (!isRecord(value)) return value;
  const source = isColor(value) ? premultiplied(value) : value;
  const result: Fields = {};
  for (const key in source) result[key] = subtract(source[key], amounts, cursor);
  return (isColor(result) ? { ...value, ...unmultiplied(result) } : result) as T;
}

/** The value that lies some way from one to another. */
export function interpolate<T>(from: T, to: T, progress: number): T {
  const whole = difference(from, to);
  return whole
    ? subtract(
        to,
        whole.map((amount) => amount * (1 - progress)),
      )
    : progress < 0.5
      ? from
      : to;
}

/** So that a fade from clear does not pass through grey. */
const premultiplied = ({ red, green, blue, alpha }: Rgba): Fields => ({
  red: red * alpha,
  green: green * alpha,
  blue: blue * alpha,
  alpha,
});

function unmultiplied({ red, green, blue, alpha }: Rgba): Rgba {
  const channel = (value: number) => clamp(Math.round(value / alpha) || 0, 0, 255);
  return {
    red: channel(red),
    green: channel(green),
    blue: channel(blue),
    alpha: clamp(alpha, 0, 1),
  };
}

/** A number, or a list or record of them, that an animation can move between two values. */
export type AnimatableData = number | readonly number[] | Readonly<Record<string, number>>;
