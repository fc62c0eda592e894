import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import { expect, test, vi } from 'vitest';
import 'quoin/testing';
import { fontFor } from '../../../renderer/text/fonts/font.ts';
import { runStyleOf } from '../../../renderer/text/run-style.ts';
import { shaper } from '../../../renderer/text/shaping/shaper.ts';
import { Paragraph } from '../../../renderer/text/typesetting/paragraph.ts';
import { TextBlock } from '../../../renderer/text/typesetting/text-block.ts';
import { plainBreaks } from '../../../renderer/text/unicode/plain-breaks.ts';
import { Environment } from '../../../renderer/values/environment.ts';

const stringOf = (characters) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength: 12 });
const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,';
const texts = fc.oneof(stringOf(PLAIN), stringOf('xX019 .,fiTAV'));

const interWith = (settings) =>
  fontFor({
    families: [],
    design: 'default',
    size: 17,
    weight: 400,
    isItalic: false,
    features: {},
    axes: {},
    locale: '',
    letterSpacing: 0,
    ...settings,
  });

const SETTINGS = [
  {},
  { weight: 100, size: 11 },
  { weight: 700, isItalic: true },
  { weight: 900, size: 34.5 },
  { weight: 600, features: { tnum: 1 } },
  { letterSpacing: 1.5 },
  { letterSpacing: -0.4, isItalic: true },
  { locale: 'tr' },
  { locale: 'nl' },
];
const PAIRS = [...PLAIN].flatMap((first) => [...PLAIN].map((second) => first + second));

test.each(SETTINGS)('widths added up from pairs are those of shaping, with %j', (settings) => {
  const font = interWith(settings);
  const quickWidth = (text) => font.quickWidth(text, 0, text.length);
  const quick = [...PAIRS, ...fc.sample(texts, { seed: 1, numRuns: 2000 })].filter(quickWidth);
  expect(quick.length).toBeGreaterThan(5500);
  expect(quick.filter((text) => Math.abs(quickWidth(text) - font.width(text)) > 1e-3)).toEqual([]);
});

test('a pair is shaped once for all sizes, and for all that are kerned like it', () => {
  const shaped = vi.spyOn(shaper(), 'width');
  interWith({ weight: 450 }).quickWidth('avny', 0, 4);
  expect(shaped.mock.calls.map(([text]) => text)).toContain('av');
  shaped.mockClear();
  interWith({ weight: 450, size: 12, letterSpacing: 1 }).quickWidth('nv', 0, 2);
  expect(shaped).not.toHaveBeenCalled();
  shaped.mockRestore();
});

test('a label is set in the same lines with its words as without', () => {
  const style = runStyleOf(new Environment());
  const linesOf = (paragraph, width) =>
    new TextBlock(paragraph, { width, height: undefined }).lines.map(({ content }) => ({
      ...content,
      width: content.width.toFixed(2),
    }));
  const paragraphOf = (text) => new Paragraph([{ text, style }], style);
  const labels = fc
    .sample(fc.oneof(texts, stringOf(['To ', 'way', ' ', '1.5', ', '])), { seed: 2, numRuns: 600 })
    .filter((text) => paragraphOf(text).labelWidth);
  expect(labels.length).toBeGreaterThan(300);
  for (const text of labels) {
    const label = paragraphOf(text);
    const byWords = Object.assign(paragraphOf(text), { labelWidth: undefined });
    for (const width of [undefined, 0, 40, label.labelWidth, label.labelWidth - 0.5])
      expect(linesOf(label, width), text).toEqual(linesOf(byWords, width));
  }
});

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
