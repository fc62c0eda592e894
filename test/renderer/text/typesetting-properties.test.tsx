import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';

const RUNS = { seed: 44, numRuns: 100, endOnFailure: true };
const of = (...values) => fc.constantFrom(...values);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 4 });

const WORDS = [
  ...'a of the quick AVATAR office jiffy 12:30 1111 well-known supercalifragilistic'.split(' '),
  ...['Привет', 'שלום', 'مرحبا', '日本語です。', 'ภาษาไทย', '👨‍👩‍👧‍👦', '🇯🇵🇫🇷', 'e\u0323\u0302'],
  ...['hy\u00adphen\u00ada\u00adtion', '10\u00a0km'],
];
const GAPS = [' ', ' ', ' ', ' ', ' ', '', '   ', '\t', '\n', '\r\n'];
const texts = fc
  .array(fc.tuple(of(...WORDS, ''), of(...GAPS)), { maxLength: 10 })
  .map((parts) => parts.flat().join(''));
const widths = fc.integer({ min: 1, max: 1200 }).map((n) => n / 4);
const cases = fc.record({
  text: texts,
  width: maybe(widths),
  height: maybe(fc.integer({ min: 0, max: 150 })),
  limit: maybe(of(1, 2, 3, { min: 2, max: 3 })),
  alignment: of('leading', 'center', 'trailing', 'justified'),
  font: of('body', 'largeTitle', { size: 13 }),
});

function set(text, proposal, ...modifiers) {
  const view = <Q.Text modifiers={[modifiers, Q.testID('t')]}>{text}</Q.Text>;
  const result = layout(view, proposal);
  const answer = { lines: result.lines('t'), ...result.size };
  result.unmount();
  return answer;
}

const segmenter = new Intl.Segmenter();
const graphemes = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
/** Spaces hang at the end of a line, and a soft hyphen turns into a hard one there. */
const letters = (text) => graphemes(text).filter((each) => !/^[\s\u00ad-]+$/.test(each));

test('the lines hold every grapheme of the source, whole and in order', () => {
  const property = fc.property(texts, widths, (text, width) => {
    expect(set(text, { width }).lines.flatMap(letters)).toEqual(letters(text));
  });
  fc.assert(property, RUNS);
});

describe.each(['head', 'middle', 'tail'])('truncated at the %s', (mode) => {
  const modifiersOf = ({ limit, alignment, font }) => [
    Q.truncationMode(mode),
    Q.lineLimit(limit),
    Q.multilineTextAlignment(alignment),
    Q.font(font),
  ];

  test('what is left is a start and an end of the source', () => {
    const property = fc.property(cases, ({ text, width, height, ...style }) => {
      const { lines } = set(text, { width, height }, modifiersOf(style));
      const [start, end] = lines.join('\n').split('…').map(letters);
      const source = letters(text);
      expect(start).toEqual(end ? source.slice(0, start.length) : source);
      if (!end) return;
      expect(end).toEqual(source.slice(Math.max(start.length, source.length - end.length)));
    });
    fc.assert(property, RUNS);
  });

  test('no line is wider than proposed, unless it is one grapheme', () => {
    const property = fc.property(cases, widths, ({ text, height, ...style }, width) => {
      const { lines } = set(text, { width, height }, modifiersOf(style));
      for (const line of lines.filter((each) => graphemes(each).length > 1)) {
        // A mark is not kerned against its neighbours, as it would be in a string.
        // Nor does a tab after an ellipsis reach for a stop.
        const pieces = line
          .replace(/(?<=….*)\t/g, ' ')
          .split(/(…|-$)/)
          .map((piece) => set(piece, { scale: 1e4 }, Q.font(style.font)).width);
        expect(
          pieces.reduce((a, b) => a + b),
          line,
        ).toBeLessThan(width + (line.endsWith('-') ? 1 : 0.01));
      }
    });
    fc.assert(property, RUNS);
  });

  describe.each(['line', 'capHeight', 'ink'])('with %s bounds', (bounds) => {
    test.each([1, 0.5])('and a scale factor of %d, its own size changes nothing', (factor) => {
      const property = fc.property(cases, ({ text, width, height, ...style }) => {
        // Lines that wrap anew change the height of their ink, so a smaller scale may fit worse.
        if (bounds === 'ink' && factor < 1) style.limit = 1;
        const modifiers = [modifiersOf(style), Q.textBounds(bounds), Q.minimumScaleFactor(factor)];
        const first = set(text, { width, height }, modifiers);
        expect(set(text, { width: first.width, height: first.height }, modifiers)).toEqual({
          lines: first.lines,
          width: expect.closeTo(first.width, 3),
          height: expect.closeTo(first.height, 3),
        });
      });
      fc.assert(property, RUNS);
    });
  });
});
