import { createElement } from 'react';
import { expect, test } from 'vitest';
import { BoundedCache } from '../../../renderer/values/bounded-cache.ts';
import { equal } from '../../../renderer/values/equal.ts';

class Pair {
  constructor(first) {
    this.first = first;
  }
}
const cycle = (name) => {
  const node = { name };
  return Object.assign(node, { self: node });
};

test.each([
  ['nested data', (n) => ({ list: [NaN, { n }] })],
  ['maps', (n) => new Map([['key', [n]]])],
  ['sets', (n) => new Set([{ n }])],
  ['dates', (n) => new Date(n)],
  ['instances', (n) => new Pair(n)],
  ['elements', (n) => createElement('p', { n })],
  ['cycles', cycle],
])('%s compare by structure', (_, make) => {
  expect([equal(make(1), make(1)), equal(make(1), make(2))]).toEqual([true, false]);
});

test('what shows nothing of its content compares by identity', () => {
  expect(equal(document.createElement('p'), document.createElement('p'))).toBe(false);
  expect(
    equal(
      () => 1,
      () => 1,
    ),
  ).toBe(false);
});

test('a bounded cache keeps what is in use, and no more than its capacity', () => {
  const computed = [];
  const cache = new BoundedCache(8, (key) => computed.push(key));
  for (let key = 0; key < 100; key++) for (const each of [key, 'hot']) cache.get(each);
  expect(cache.size).toBeLessThanOrEqual(8);
  expect(computed.filter((key) => key === 'hot')).toHaveLength(1);
});
