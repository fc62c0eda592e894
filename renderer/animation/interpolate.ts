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
  if (isColor(value)) return subtractFromColor(value, () => amounts[cursor.index++] ?? 0) as T;
  const result: Fields = {};
  for (const key in value) result[key] = subtract(value[key], amounts, cursor);
  return result as T;
}

/** `next` gives the amounts for the premultiplied channels, and then for alpha. */
function subtractFromColor(color: Rgba, next: () => number): Rgba {
  const red = color.red * color.alpha - next();
  const green = color.green * color.alpha - next();
  const blue = color.blue * color.alpha - next();
  const alpha = color.alpha - next();
  return {
    ...color,
    red: unmultiplied(red, alpha),
    green: unmultiplied(green, alpha),
    blue: unmultiplied(blue, alpha),
    alpha: clamp(alpha, 0, 1),
  };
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

const unmultiplied = (channel: number, alpha: number) =>
  clamp(Math.round(channel / alpha) || 0, 0, 255);

/** A number, or a list or record of them, that an animation can move between two values. */
export type AnimatableData = number | readonly number[] | Readonly<Record<string, number>>;
