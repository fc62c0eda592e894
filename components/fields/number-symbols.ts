import { toPlainCharacters } from './number-characters.js';

/** How a locale writes numbers in a format, in plain characters. */
export interface NumberSymbols {
  readonly decimal: string;
  readonly group: string;
  /** The ways to write its currency, unit or percent sign, the longest first. */
  readonly affixes: readonly string[];
  readonly hasTrailingMinus: boolean;
  readonly hasParentheses: boolean;
}

/** One for each plural form that a language may have. */
const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1e6, 1.5];

function displaysOf(format: Intl.NumberFormatOptions): Intl.NumberFormatOptions[] {
  if (format.style === 'currency')
    return (['symbol', 'narrowSymbol', 'code', 'name'] as const).map((currencyDisplay) => ({
      ...format,
      currencyDisplay,
    }));
  if (format.style === 'unit')
    return (['short', 'narrow', 'long'] as const).map((unitDisplay) => ({
      ...format,
      unitDisplay,
    }));
  return [format];
}

function affixesOf(locale: string, format: Intl.NumberFormatOptions): string[] {
  const parts = displaysOf(format)
    .flatMap((options) => [options, { ...options, minimumFractionDigits: 0 }])
    .map((options) => new Intl.NumberFormat(locale, options))
    .flatMap((formatter) => SAMPLES.flatMap((sample) => formatter.formatToParts(sample)));
  const affixes = parts
    .filter(({ type }) => ['currency', 'unit', 'percentSign', 'literal'].includes(type))
    .map(({ value }) =>
      toPlainCharacters(value)
        .replace(/^[ ()]*$/, '')
        .trim(),
    )
    .filter((affix) => affix !== '');
  return [...new Set(affixes)].sort((a, b) => b.length - a.length);
}

export function symbolsOf(locale: string, format: Intl.NumberFormatOptions): NumberSymbols {
  const shown = Object.entries(format).filter(
    ([key]) => !/Digits$|^rounding|^signDisplay$/.test(key),
  );
  const options: Intl.NumberFormatOptions = Object.fromEntries(shown);
  const partsIn = (more?: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, {
      ...options,
      minimumFractionDigits: 1,
      useGrouping: true,
      ...more,
    }).formatToParts(-10_000.5);
  const own = partsIn();
  // Where Arabic's separators are the locale's, a point and a comma mean what they do among Latin digits.
  const parts = own.some(({ value }) => value === '٫') ? partsIn({ numberingSystem: 'latn' }) : own;
  const symbol = (name: string) =>
    toPlainCharacters(parts.find(({ type }) => type === name)?.value ?? '');
  const types = own.map(({ type }) => type);
  return {
    decimal: symbol('decimal'),
    group: symbol('group'),
    affixes: affixesOf(locale, options),
    hasTrailingMinus: types.indexOf('minusSign') > types.indexOf('integer'),
    hasParentheses: format.currencySign === 'accounting',
  };
}
