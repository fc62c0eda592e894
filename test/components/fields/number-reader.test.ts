import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumberReader } from '../../../components/fields/number-reader.ts';

const LOCALES =
  `af am ar ar-DZ ar-EG ar-MA as bg bn ca ckb cs da de de-AT de-CH dz el en en-IN en-ZA es es-MX et eu fa fi
  fr fr-CA fr-CH fy gsw he hi hr hu hy id is it ja ka kk km ko ks lo lt lv mni mr ms my nb ne nl pl ps pt pt-PT ro ru sat sd
  sk sl sq sr sv sw ta te th tr uk ur ur-IN uz vi zh zh-TW th-u-nu-thai zh-u-nu-hanidec ja-u-nu-fullwide`.split(
    /\s+/,
  );
const FORMATS = [
  {},
  { style: 'percent' },
  { signDisplay: 'always' },
  ...['USD', 'EUR', 'JPY', 'DKK', 'CHF', 'PAB'].map((currency) => ({
    style: 'currency',
    currency,
  })),
  { style: 'currency', currency: 'USD', currencySign: 'accounting' },
  { style: 'currency', currency: 'EUR', currencyDisplay: 'name' },
  { style: 'unit', unit: 'kilometer-per-hour' },
  { style: 'unit', unit: 'celsius', unitDisplay: 'long' },
].map((format) => ({ ...format, maximumFractionDigits: 4 }));

// Arabic and Hebrew write one and two of a unit as a word.
const numbers = fc
  .integer({ min: -2e9, max: 2e9 })
  .map((hundredths) => hundredths / 100)
  .filter((number) => Math.abs(number) > 2);

test.each(LOCALES)('whatever a format writes in %s is read back', (locale) => {
  for (const format of FORMATS) {
    const [reader, formatter] = [
      new NumberReader(locale, format),
      new Intl.NumberFormat(locale, format),
    ];
    const readsBack = (number) => {
      expect(reader.read(formatter.format(number)).number, formatter.format(number)).toBe(number);
    };
    fc.assert(fc.property(numbers, readsBack), { numRuns: 12 });
  }
});

test.each(Intl.supportedValuesOf('numberingSystem'))(
  'the digits of %s are read',
  (numberingSystem) => {
    const text = (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false });
    expect(new NumberReader('en', {}).read(text).number).toBe(1234567890);
  },
);

test('a stray character never makes another number', () => {
  const readers = ['en', 'de', 'fr', 'ja', 'ar-EG'].map((locale) => new NumberReader(locale, {}));
  const strays = fc.string({ unit: 'binary', minLength: 1, maxLength: 1 });
  const signs = fc.constantFrom(..." '’_-−+/:;%²½eEx·\t\n\u00a0\u3000٬");
  fc.assert(
    fc.property(fc.constantFrom(...readers), fc.oneof(strays, signs), (reader, stray) => {
      fc.pre(!/[\p{Nd}\p{Cf}〇一二三四五六七八九]/u.test(stray));
      expect([null, 1.5]).toContain(reader.read(`1${stray}5`).number);
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['ja-JP', '１．５', 1.5],
  ['ja-JP', 'ー１。５', -1.5],
  ['ja-JP', '－１，２３４．５　', -1234.5],
  ['ja-JP', '１、５００', 1500],
  ['en', '−5', -5],
  ['en', '– 5', -5],
  ['en', '+5', 5],
  ['en', '\ufeff12.5\t', 12.5],
  ['en', '1 234 567.5', 1234567.5],
  ['en', '1’234.5', 1234.5],
  ['fr', '1\u202f234.5', 1234.5],
  ['de', '۱۲٫۵', 12.5],
  ['en', '1,234,', 1234],
  ['en', '100000000000000000000000', 1e23],
])('in %s, %j is %d', (locale, text, number) => {
  expect(new NumberReader(locale, {}).read(text)).toMatchObject({ number });
});

test.each([
  '1 5',
  '1,234,5',
  '1.2.3',
  '1.234,5',
  '12,34.5',
  '1e5',
  '10²',
  '1½',
  '5-',
  '--5',
  '(5)',
  '5%',
  '$5',
  '5k',
  '1/2',
  '12 34',
  '9007199254740993',
  '9'.repeat(400),
  'abc',
])('%j is no number', (text) =>
  expect(new NumberReader('en', {}).read(text)).toMatchObject({
    number: null,
    problem: expect.any(String),
  }),
);
