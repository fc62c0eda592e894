import { expect, test, vi } from 'vitest';
import { ready } from 'quoin';

test('warming up leaves the page as it was, and comes to an end', async () => {
  const waiting = [];
  vi.stubGlobal('requestIdleCallback', (work) => waiting.push(work));
  const before = document.body.innerHTML;
  await ready();
  let steps = 0;
  for (; waiting.length > 0 && steps < 100; steps++) waiting.shift()();
  vi.unstubAllGlobals();
  expect(steps).toBeGreaterThan(2);
  expect(waiting).toEqual([]);
  expect(document.body.innerHTML).toBe(before);
});
