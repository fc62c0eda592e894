import * as keys from '../../renderer/text/keys.js';
import type { Check } from '../../renderer/values/check.js';
import { modifier, type Modifier } from '../core/modifier.js';

function toLineCount(name: string, value: unknown, check: Check): number | undefined {
  const remedy = 'Pass 1 or more.';
  const count = value === Infinity ? undefined : check.number(name, value, remedy);
  if (count === undefined) return undefined;
  if (count < 1) check.warn(`${name} below 1`, `${name} is ${count}, so 1 is used`, remedy);
  return Math.max(1, Math.floor(count));
}

/**
 * Sets how many lines the text inside may take. `null`, the default, lifts the limit. A text with
 * fewer lines than `min` keeps room for them, and `reservesSpace` keeps room for the whole limit.
 * @example lineLimit(2)
 * @example lineLimit(2, { reservesSpace: true })
 * @example lineLimit({ min: 2, max: 5 })
 */
export const lineLimit = (
  limit: number | { min?: number; max?: number } | null | undefined,
  options: { reservesSpace?: boolean } = {},
): Modifier =>
  modifier('lineLimit', (chain) => {
    const { check } = chain;
    const isRange = typeof limit === 'object' && limit !== null;
    const range = isRange ? check.options(limit, ['min', 'max']) : { max: limit };
    const max = toLineCount(isRange ? 'max' : 'the limit', range.max, check);
    const { reservesSpace } = check.options(options, ['reservesSpace']);
    const least = 'min' in range && range.min !== 0 ? toLineCount('min', range.min, check) : 1;
    const min = (reservesSpace ? max : least) ?? 1;
    if (max !== undefined && min > max) {
      const problem = `min (${min}) is above max (${max}), so ${min} is used for both`;
      check.warn('min above', problem, 'Lower min or raise max.');
    }
    chain.inherit(keys.lineLimitKey, { min, max: Math.max(min, max ?? Infinity) });
  });

/**
 * Sets how the lines of the text inside line up with each other. That is `'leading'` by default.
 * It does not move the text in its container: use a frame for that.
 * @example multilineTextAlignment('center')
 */
export const multilineTextAlignment = (alignment: keys.TextAlignment): Modifier =>
  modifier('multilineTextAlignment', (chain) => {
    const options = ['leading', 'center', 'trailing', 'justified'] as const;
    chain.inherit(keys.textAlignmentKey, chain.check.oneOf('the alignment', alignment, options));
  });
