import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  moveInCollection,
  selectAll,
  selectOnly,
  selectRange,
  toggleSelection,
  TypeAhead,
} from '../../../renderer/interaction/index.ts';

/** A name that starts with "-" is disabled. */
const itemsOf = (names) =>
  names
    .split(' ')
    .map((name) => ({ id: name, text: name.replace('-', ''), isDisabled: name[0] === '-' }));

describe('moving', () => {
  const items = itemsOf('-a b -c d e -f');
  const move = (key, index, options = {}) =>
    moveInCollection({ key }, items, { index }, { orientation: 'vertical', ...options })?.index;

  test.each([
    ['ArrowDown', 1, {}, 3],
    ['ArrowUp', 3, {}, 1],
    ['ArrowDown', 4, {}, 4],
    ['ArrowUp', 1, {}, 1],
    ['ArrowDown', -1, {}, 1],
    ['Home', 4, {}, 1],
    ['End', 1, {}, 4],
    ['ArrowDown', 4, { wraps: true }, 1],
    ['ArrowUp', -1, { wraps: true }, 4],
    ['ArrowDown', 1, { focusesDisabled: true }, 2],
    ['PageDown', 1, { pageSize: 3 }, 4],
    ['PageUp', 4, { pageSize: 30 }, 1],
    ['PageDown', 1, {}, undefined],
    ['ArrowRight', 1, {}, undefined],
    ['ArrowRight', 1, { orientation: 'horizontal' }, 3],
    ['ArrowLeft', 1, { orientation: 'both', isRightToLeft: true }, 3],
    ['ArrowDown', 1, { orientation: 'horizontal' }, undefined],
    ['d', 1, {}, undefined],
  ])('%s from %d with %j leads to %s', (key, from, options, expected) => {
    expect(move(key, from, options)).toBe(expected);
  });

  test('a key never leaves the collection, or lands on another item that is disabled', () => {
    const keys = fc.constantFrom('ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Home', 'End');
    const flags = fc.array(fc.boolean(), { minLength: 1 });
    fc.assert(
      fc.property(flags, fc.nat(), keys, fc.boolean(), (disabled, place, key, wraps) => {
        const some = disabled.map((isDisabled, id) => ({ id, isDisabled }));
        const from = { index: place % some.length };
        const options = { orientation: 'vertical', wraps, pageSize: 3 };
        const { index } = moveInCollection({ key }, some, from, options);
        expect(index === from.index || some[index].isDisabled === false).toBe(true);
      }),
    );
  });
});

describe('two dimensions', () => {
  const rows = [3, 1, 0].map((cellCount, id) => ({ id, cellCount }));
  const move = (key, from, options = {}) =>
    moveInCollection({ key }, rows, from, { orientation: 'vertical', ...options });

  test('Left and Right go round through a row and its cells', () => {
    expect(move('ArrowRight', { index: 0 })).toEqual({ index: 0, cell: 0 });
    expect(move('ArrowRight', { index: 0, cell: 2 })).toEqual({ index: 0 });
    expect(move('ArrowLeft', { index: 0 })).toEqual({ index: 0, cell: 2 });
    expect(move('ArrowLeft', { index: 0, cell: 0 })).toEqual({ index: 0 });
  });

  test('Down stays in its column where cells line up', () => {
    expect(move('ArrowDown', { index: 0, cell: 2 })).toEqual({ index: 1 });
    expect(move('ArrowDown', { index: 0, cell: 2 }, { hasColumns: true })).toEqual({
      index: 1,
      cell: 0,
    });
    expect(move('Home', { index: 0, cell: 2 }, { hasColumns: true })).toEqual({
      index: 0,
      cell: 0,
    });
    expect(move('End', { index: 0, cell: 0 }, { hasColumns: true })).toEqual({ index: 0, cell: 2 });
    expect(move('End', { index: 0 }, { hasColumns: true })).toEqual({ index: 2 });
  });
});

test.each([
  ['ArrowRight', 0, { index: 1 }],
  ['ArrowLeft', 0, { index: 0, isExpanded: false }],
  ['ArrowRight', 2, { index: 2, isExpanded: true }],
  ['ArrowLeft', 2, { index: 0 }],
  ['ArrowLeft', 3, undefined],
])('in a tree, %s from item %d gives %j', (key, index, expected) => {
  const tree = [
    { id: 'open', isExpanded: true },
    { id: 'leaf', level: 1 },
    { id: 'closed', level: 1, isExpanded: false },
    { id: 'last' },
  ];
  expect(moveInCollection({ key }, tree, { index }, { orientation: 'vertical' })).toEqual(expected);
});

test.each([
  ['b', 100, 'Banana'],
  ['bb', 100, 'Blue'],
  ['bl', 100, 'Blue'],
  ['bc', 1000, 'Cherry'],
  ['e', 100, 'Émile'],
  ['я', 100, 'Яна'],
  ['z', 100, 'Apple'],
])('typing %s, a letter every %d ms, finds %s', (letters, pause, expected) => {
  const items = itemsOf('Apple -Bad Banana Blue Cherry Émile Яна');
  const options = { orientation: 'vertical', typeAhead: new TypeAhead() };
  const { index } = [...letters].reduce(
    (from, key, count) => moveInCollection({ key, timeStamp: count * pause }, items, from, options),
    { index: 0 },
  );
  expect(items[index].text).toBe(expected);
});

describe('selecting', () => {
  const items = itemsOf('a b -c d e');
  const ids = (selection) => [...selection.ids].join(' ');

  test('a range runs from the anchor either way, and leaves out what is disabled', () => {
    const down = selectRange(selectOnly('b'), items, 'e');
    expect(ids(down)).toBe('b d e');
    expect(ids(selectRange(down, items, 'a'))).toBe('a b');
    expect(ids(selectAll(down, items))).toBe('a b d e');
  });

  test('a toggle moves the anchor', () => {
    expect(ids(selectRange(toggleSelection(selectOnly('a'), 'd'), items, 'e'))).toBe('d e');
  });

  test.each([
    [[], 'd'],
    [['e'], 'd e'],
    [['gone'], 'd'],
  ])('the anchor follows the selection %j that the app has set', (given, expected) => {
    expect(ids(selectRange({ ids: new Set(given), anchor: 'a' }, items, 'd'))).toBe(expected);
  });
});
