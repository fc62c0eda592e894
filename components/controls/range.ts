import { show, type Check } from '../../renderer/values/index.js';

/** The least and the greatest value. */
export type ValueRange = readonly [min: number, max: number];

const isBound = (bound: unknown) => typeof bound === 'number';

/** Gives a range in order. `fallback` stands in for one that arithmetic has made useless. */
export function checkRange(range: ValueRange, fallback: ValueRange, check: Check): ValueRange {
  const given: unknown = range;
  if (!Array.isArray(given) || given.length !== 2 || !given.every(isBound)) {
    throw check.error(`range is ${show(given)}`, 'Pass [min, max].');
  }
  const [min, max] = range;
  const warn = (fault: string) =>
    check.warn('range', `range [${min}, ${max}] ${fault}`, 'Pass [min, max], with min below max.');
  // Only a control whose own default is endless can do without ends.
  const isUsable = (bound: number) => Number.isFinite(bound) || fallback.includes(bound);
  if (!isUsable(min) || !isUsable(max)) {
    warn(`is not finite, so [${fallback.join(', ')}] is used`);
    return fallback;
  }
  if (min <= max) return range;
  warn(`is reversed, so [${max}, ${min}] is used`);
  return [max, min];
}

export function checkStep(step: number | undefined, check: Check): number | undefined {
  const size = check.number('step', step);
  if (size === undefined || size > 0) return size;
  check.warn('step', `step is ${size}, so it is ignored`, 'Pass a number above 0.');
  return undefined;
}

export function checkValue(value: unknown, check: Check): number | undefined {
  if (typeof value === 'number') return check.number('value', value);
  throw check.error(`value is ${show(value)}`, 'Pass a number.');
}

/** How many decimal places a number has, apart from any rounding error in its last digits. */
function placesOf(value: number): number {
  const [digits = '', exponent] = Number(value.toPrecision(15)).toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** `start + count × step` as it comes out on paper: 0.1 + 2 × 0.1 is 0.3. */
export function stepFrom(start: number, count: number, step: number): number {
  const places = Math.min(Math.max(placesOf(start), placesOf(step)), 100);
  return Number((start + count * step).toFixed(places)) + 0;
}
