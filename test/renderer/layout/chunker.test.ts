import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chunker } from '../../../renderer/layout/long-list/chunker.ts';
import { runs } from '../../support/runs.ts';

const ITEMS = Array.from({ length: 40 }, (_, value) => ({ value }));
const makeChunker = () =>
  new Chunker(
    4,
    (item) => item,
    () => ({ members: [] }),
  );

test('an insertion disturbs only the chunk that it falls in', () => {
  const chunker = makeChunker();
  const before = chunker.split(ITEMS).map((chunk) => [chunk, chunk.members]);
  const after = chunker.split(ITEMS.toSpliced(6, 0, { value: 'new' }));
  const isKept = ([chunk, members]) =>
    after.includes(chunk) && members.every((item, index) => chunk.members[index] === item);
  expect(before.filter((each) => !isKept(each))).toHaveLength(1);
});

test('whatever was split before, each member comes once and in order', () => {
  const property = fc.property(fc.array(fc.shuffledSubarray(ITEMS), { minLength: 2 }), (lists) => {
    const chunker = makeChunker();
    for (const list of lists.flatMap((each) => [each, [...each]])) {
      const chunks = chunker.split(list);
      expect(chunks.flatMap(({ members }) => members)).toEqual(list);
      expect(chunks.filter(({ members }) => members.length === 0 || members.length > 8)).toEqual(
        [],
      );
    }
  });
  fc.assert(property, runs(50));
});
