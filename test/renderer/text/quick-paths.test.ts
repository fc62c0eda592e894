import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import { expect, test } from 'vitest';
import 'quoin/testing';
import { fontFor } from '../../../renderer/text/fonts/font.ts';
import { plainBreaks } from '../../../renderer/text/unicode/plain-breaks.ts';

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

const isRight = (text) =>
  String(plainBreaks(text)) === String([...new LineBreaker(text)].map(({ position }) => position));

test('plain words break where UAX #14 says', () => {
  const parts = [...'aZéЖ19   \n.,:;!?…-’\'"“”‘()$€£%°&#@_*=–·•+©', 'ab', 'ab', '12', ' a'];
  const plain = fc.sample(stringOf(parts), { seed: 1, numRuns: 100_000 }).filter(plainBreaks);
  expect(plain.length).toBeGreaterThan(4000);
  expect(plain.filter((text) => !isRight(text))).toEqual([]);
});

test('each letter that counts as plain breaks as a letter', () => {
  const texts = Array.from({ length: 0x500 }, (_, code) => `a${String.fromCharCode(code)}a b`);
  expect(texts.filter(plainBreaks).filter((text) => !isRight(text))).toEqual([]);
});

test.each(['Hello, world!', 'It’s a well-known “fact” (really).', '$4.50 • 12:30 – 20%'])(
  '%s needs no tables',
  (text) => expect(isRight(text)).toBe(true),
);
