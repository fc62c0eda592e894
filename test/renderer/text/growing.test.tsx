import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ready } from 'quoin';
import { Paragraph, runStyleOf } from '../../../renderer/text/index.ts';
import { Environment } from '../../../renderer/values/index.ts';

await ready();

const BITS = [
  'a',
  'To',
  ' ',
  '  ',
  '-',
  '\n',
  '(',
  ')',
  '"',
  '1',
  ',',
  '漢',
  '。',
  '\u0301',
  '\u00ad',
  'ש',
];
const text = fc.string({ unit: fc.constantFrom(...BITS), maxLength: 24 });

test('a text that has grown has the words of one that is prepared anew', () => {
  const style = runStyleOf(new Environment());
  const prepare = (string, earlier) => new Paragraph([{ text: string, style }], style, earlier);
  fc.assert(
    fc.property(text, text, (start, end) => {
      expect(prepare(start + end, prepare(start)).words).toEqual(prepare(start + end).words);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
