import { show, type Check } from '../../renderer/values/index.js';

/** A fixed width, or one that starts at `ideal` and that the user can change between `min` and `max`. */
export type ColumnWidth = number | { min?: number; ideal: number; max?: number };

export interface WidthRange {
  readonly min: number;
  readonly ideal: number;
  readonly max: number;
}

/** What a range leaves out is taken from the usual one, as far as its `ideal` allows. */
export function toWidthRange(
  name: string,
  width: ColumnWidth | undefined,
  usual: WidthRange,
  check: Check,
): WidthRange {
  if (typeof width !== 'object' || (width as unknown) === null) {
    const fixed = check.length(name, width);
    return fixed === undefined ? usual : { min: fixed, ideal: fixed, max: fixed };
  }
  const given = check.options(width, ['min', 'ideal', 'max']);
  const ideal = check.length('ideal', given.ideal) ?? usual.ideal;
  const min = check.length('min', given.min) ?? Math.min(ideal, usual.min);
  const max = check.length('max', given.max) ?? Math.max(ideal, usual.max);
  if (min <= ideal && ideal <= max) return { min, ideal, max };
  throw check.error(`${name} is ${show(width)}`, 'Pass an ideal width between min and max.');
}

/** The same range, in which a column grows only into some room. */
export const within = (range: WidthRange, room: number): WidthRange => ({
  ...range,
  max: Math.min(range.max, Math.max(range.ideal, room)),
});
