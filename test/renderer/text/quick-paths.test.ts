import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import { expect, test } from 'vitest';
import 'quoin/testing';
import { fontFor } from '../../../renderer/text/fonts/font.ts';
import { lineBreaks } from '../../../renderer/text/unicode/line-breaks.ts';

const stringOf = (characters) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength: 12 });
const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,';
const texts = fc.oneof(stringOf(PLAIN), stringOf('xX019 .,fiTAV'));

test.each([
  [400, false, false],
  [700, true, false],
  [600, false, true],
])(
  'widths added up from pairs are those of shaping, at weight %d',
  (weight, isItalic, hasTabularDigits) => {
    const font = fontFor({
      families: [],
      design: 'default',
      size: 17,
      weight,
      isItalic,
      features: hasTabularDigits ? { tnum: 1 } : {},
      axes: {},
      locale: '',
      letterSpacing: 0,
    });
    const quick = fc
      .sample(texts, { seed: weight, numRuns: 4000 })
      .filter((text) => font.quickWidth(text, 0, text.length));
    expect(quick.length).toBeGreaterThan(3000);
    expect(
      quick.filter(
        (text) => Math.abs(font.quickWidth(text, 0, text.length) - font.width(text)) > 1e-3,
      ),
    ).toEqual([]);
  },
);

test('plain words break where UAX #14 says', () => {
  const differs = (text) =>
    String(lineBreaks(text)) !== String([...new LineBreaker(text)].map(({ position }) => position));
  expect(fc.sample(stringOf('aZ19 .,:'), { seed: 1, numRuns: 5000 }).filter(differs)).toEqual([]);
});
