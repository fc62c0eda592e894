import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test, vi } from 'vitest';
import { Markdown } from 'quoin';
import { layout } from 'quoin/testing';
import { MARKS, parseInline } from '../../../components/markdown/parse.ts';
import { refusalOf } from '../../support/in-host.tsx';

/** Each letter with its style and its link, however they are parted into phrases. */
const lettersOf = (passages) =>
  passages.flatMap(({ destination, phrases }) =>
    phrases.flatMap(({ text, style }) => [...text].map((letter) => [letter, style, destination])),
  );

const PIECES = [
  '*',
  '**',
  '_',
  '__',
  '~~',
  '`',
  '[',
  ']',
  '](u)',
  '](u "a b")',
  '![',
  '<',
  '>',
  '<x:y>',
  '\\',
  '&amp;',
  ' ',
  ' ',
  ' ',
  'a',
  'é',
  '.',
  '"',
  '\n',
];
const sources = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 24, size: 'max' })
  .map((pieces) => pieces.join(''));

test.each([
  ['**注意：**请先保存', '注意：', 'strong'],
  ['これは**「重要」**です', '「重要」', 'strong'],
  ['**스크립트(script)**라고', '스크립트(script)', 'strong'],
  ['他说*“好。”*然后', '“好。”', 'em'],
  ['~~旧的。~~新的', '旧的。', 's'],
])('in %s, the marks go although no space is beside them', (source, marked, mark) => {
  const [{ phrases }] = parseInline(source);
  expect(phrases.filter(({ style }) => style !== 0)).toEqual([
    { text: marked, style: MARKS[mark] },
  ]);
});

test('other text has the emphasis that CommonMark gives it', () => {
  const plain = new MarkdownIt('zero').enable(['emphasis', 'strikethrough']);
  const marks = fc.array(fc.constantFrom('*', '**', '_', '~~', ' ', 'a', 'я', '.', '“', '('), {
    maxLength: 16,
  });
  fc.assert(
    fc.property(marks, (pieces) => {
      const source = pieces.join('');
      const expected = plain.renderInline(source).replace(/<\/?\w+>/g, '');
      expect(
        lettersOf(parseInline(source))
          .map(([letter]) => letter)
          .join(''),
      ).toBe(expected);
    }),
    { numRuns: 2000 },
  );
});

test('a source that is parsed in parts reads as it does whole', () => {
  fc.assert(
    fc.property(sources, fc.nat(6), (source, partLength) => {
      expect(lettersOf(parseInline(source, partLength))).toEqual(
        lettersOf(parseInline(source, Infinity)),
      );
    }),
    { numRuns: 3000 },
  );
});

test.each([
  ['**ab** cd ', 200_000],
  ['**ab** cd ', 500_000],
  ['*', 3_000_000],
  ['[a](b)', 1_100_000],
])('%j × %d is refused before it is parsed', (piece, count) => {
  const parse = vi.spyOn(MarkdownIt.prototype, 'parseInline');
  expect(refusalOf(<Markdown>{piece.repeat(count)}</Markdown>)).toMatch(
    /<Markdown>: the source has \d+ characters, and the limit is 1000000/,
  );
  expect(parse).not.toHaveBeenCalled();
});

test('an address does not count towards the limit', () => {
  const source = `![Logo](data:image/png;base64,${'A'.repeat(2_500_000)})`;
  expect(layout(<Markdown>{source}</Markdown>).size).toEqual(
    layout(<Markdown>Logo</Markdown>).size,
  );
});
