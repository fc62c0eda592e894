import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dealer } from '../../../renderer/layout/long-list/dealer.ts';
import { runs } from '../../support/runs.ts';

const CARDS = Array.from({ length: 40 }, (_, value) => ({ value }));
const makeDealer = () =>
  new Dealer(
    4,
    (card) => card,
    () => ({ members: [] }),
  );

test('an insertion disturbs only the bundle that it falls in', () => {
  const dealer = makeDealer();
  const before = dealer.deal(CARDS).map((bundle) => [bundle, bundle.members]);
  const after = dealer.deal(CARDS.toSpliced(6, 0, { value: 'new' }));
  const isKept = ([bundle, members]) =>
    after.includes(bundle) && members.every((card, index) => bundle.members[index] === card);
  expect(before.filter((each) => !isKept(each))).toHaveLength(1);
});

test('whatever was dealt before, each member is dealt once and in order', () => {
  const property = fc.property(fc.array(fc.shuffledSubarray(CARDS), { minLength: 2 }), (lists) => {
    const dealer = makeDealer();
    for (const list of lists.flatMap((each) => [each, [...each]])) {
      const bundles = dealer.deal(list);
      expect(bundles.flatMap(({ members }) => members)).toEqual(list);
      expect(bundles.filter(({ members }) => members.length === 0 || members.length > 8)).toEqual(
        [],
      );
    }
  });
  fc.assert(property, runs(50));
});
