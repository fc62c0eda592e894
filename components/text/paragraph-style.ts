import {
  lineLimitKey,
  lineSpacingKey,
  minimumScaleFactorKey,
  textAlignmentKey,
  textBoundsKey,
  textSelectionKey,
  truncationModeKey,
  type TextAlignment,
  type TextBounds,
  type TruncationMode,
} from '../../renderer/text/index.js';
import { clamp, type Check } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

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
export const lineLimit = defineModifier(
  'lineLimit',
  (
    chain,
    limit: number | { min?: number; max?: number } | null | undefined,
    options: { reservesSpace?: boolean } = {},
  ) => {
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
    chain.inherit(lineLimitKey, { min, max: Math.max(min, max ?? Infinity) });
  },
);

/**
 * Sets how the lines of the text inside line up with each other. That is `'leading'` by default.
 * It does not move the text in its container: use a frame for that.
 * @example multilineTextAlignment('center')
 */
export const multilineTextAlignment = defineModifier(
  'multilineTextAlignment',
  (chain, alignment: TextAlignment) => {
    const options = ['leading', 'center', 'trailing', 'justified'] as const;
    chain.inherit(textAlignmentKey, chain.check.oneOf('the alignment', alignment, options));
  },
);

/**
 * Sets where the last line loses characters when the text does not fit. That is `'tail'` by default.
 * @example truncationMode('middle')
 */
export const truncationMode = defineModifier('truncationMode', (chain, mode: TruncationMode) => {
  const modes = ['head', 'middle', 'tail'] as const;
  chain.inherit(truncationModeKey, chain.check.oneOf('the mode', mode, modes));
});

/**
 * Lets text that would be truncated shrink first, down to this share of its size. The default of 1
 * never shrinks it.
 * @example minimumScaleFactor(0.5)
 */
export const minimumScaleFactor = defineModifier('minimumScaleFactor', (chain, factor: number) => {
  const remedy = 'Pass a number from 0 to 1.';
  const given = chain.check.number('the factor', factor, remedy) ?? 1;
  const safe = clamp(given, 0, 1);
  if (safe !== given) {
    chain.check.warn('range', `the factor is ${given}, so ${safe} is used`, remedy);
  }
  chain.inherit(minimumScaleFactorKey, safe);
});

/**
 * Adds room between the lines of the text inside, in points. That is 0 by default.
 * @example lineSpacing(6)
 */
export const lineSpacing = defineModifier('lineSpacing', (chain, spacing: number) => {
  chain.inherit(lineSpacingKey, chain.check.length('the spacing', spacing) ?? 0);
});

/**
 * Sets what a text's frame is drawn around: its lines (`'line'`, the default), the stretch from the
 * top of the capitals to the last baseline (`'capHeight'`), or just what is drawn (`'ink'`).
 * @example textBounds('capHeight')
 */
export const textBounds = defineModifier('textBounds', (chain, bounds: TextBounds) => {
  const options = ['line', 'capHeight', 'ink'] as const;
  chain.inherit(textBoundsKey, chain.check.oneOf('the argument', bounds, options));
});

/**
 * Sets whether the text inside can be selected. As on the web, it is `'enabled'` by default.
 * @example textSelection('disabled')
 */
export const textSelection = defineModifier(
  'textSelection',
  (chain, selectability: 'enabled' | 'disabled') => {
    const options = { enabled: true, disabled: false };
    chain.inherit(textSelectionKey, chain.check.lookUp('the argument', selectability, options));
  },
);
