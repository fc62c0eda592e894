import { expect, test } from 'vitest';
import { sortedUsing } from 'quoin';

const sorted = (values, order?, options?) =>
  sortedUsing(
    values.map((value) => ({ value })),
    [{ column: 'value', order }],
    options,
  ).map(({ value }) => value);

test('text goes by the locale’s alphabet, and digits by their number', () => {
  const towns = ['Zadar', 'Århus', 'aachen', 'Bern'];
  expect(sorted(towns, 'forward', { locale: 'en' })).toEqual(['aachen', 'Århus', 'Bern', 'Zadar']);
  expect(sorted(towns, 'forward', { locale: 'sv' })).toEqual(['aachen', 'Bern', 'Zadar', 'Århus']);
  expect(sorted(['Item 10', 'Item 9'])).toEqual(['Item 9', 'Item 10']);
});

test('what has no value comes last in both orders', () => {
  expect(sorted([null, 2, NaN, -1, 3n])).toEqual([-1, 2, 3n, null, NaN]);
  expect(sorted([null, 2, NaN, -1, 3n], 'reverse')).toEqual([3n, 2, -1, null, NaN]);
  expect(sorted([new Date(5), new Date(NaN), new Date(1)]).map(Number)).toEqual([1, 5, NaN]);
  expect(sorted(['a', true, 0.5, false])).toEqual([false, 0.5, true, 'a']);
});

test('later levels decide ties, equal items keep their order, and the data is left alone', () => {
  const data = Object.freeze(['bb', 'a', 'ab', 'c', 'ac']);
  const byLength = { column: 'size', value: (text) => text.length };
  expect(sortedUsing(data, [{ ...byLength, order: 'reverse' }])).toEqual([
    'bb',
    'ab',
    'ac',
    'a',
    'c',
  ]);
  expect(
    sortedUsing(data, [byLength, { column: 'text', value: String, order: 'reverse' }]),
  ).toEqual(['c', 'a', 'bb', 'ac', 'ab']);
});

test('mistakes are named', () => {
  expect(() => sortedUsing([], { column: 'a' })).toThrow(
    'sortedUsing(): the order is {"column":"a"}. Pass an array',
  );
  expect(() => sorted([1], 'up')).toThrow(`order is "up". Use one of 'forward', 'reverse'.`);
  expect(() => sorted([{}])).toThrow(
    'the column "value" has the value {}. Give it a value that is',
  );
});
