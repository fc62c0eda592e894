import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { scroll } from 'quoin/testing';
import { showInHost } from '../../support/in-host.tsx';

const block = (height, ...modifiers) => (
  <Q.Color color="red" modifiers={[Q.frame({ height }), modifiers]} />
);

/** A view that starts 1,000 down, in a scroll view that is 600 tall. Gives what it has been told at each offset. */
function reportsAt(offsets, { height = 100, options, modifiers = [] } = {}) {
  const handler = vi.fn();
  showInHost(
    <Q.ScrollView modifiers={[Q.testID('scroller'), modifiers]}>
      <Q.VStack spacing={0}>
        {block(1000)}
        {block(height, Q.onScrollVisibilityChange(handler, options))}
        {block(1000)}
      </Q.VStack>
    </Q.ScrollView>,
  );
  return offsets.map((y) => {
    scroll(screen.getByTestId('scroller'), { y });
    return handler.mock.calls.splice(0).flat();
  });
}

test('it tells once when half of the view is in sight, and once when that ends', () => {
  expect(reportsAt([449, 450, 900, 1050, 1051])).toEqual([[], [true], [], [], [false]]);
});

test.each([
  [0, [400, 401]],
  [1, [499, 500]],
])('a threshold of %d is crossed between %o', (threshold, offsets) => {
  expect(reportsAt(offsets, { options: { threshold } })).toEqual([[], [true]]);
});

test('a view that is taller than the scroll view counts as whole while it fills that', () => {
  expect(reportsAt([999, 1000], { height: 3000, options: { threshold: 1 } })).toEqual([[], [true]]);
});

test('what lies under a bar is not in sight', () => {
  const modifiers = [Q.safeAreaInset(block(100), { edge: 'bottom', spacing: 0 })];
  expect(reportsAt([549, 550], { modifiers })).toEqual([[], [true]]);
});

test('a view that is removed is no longer in sight', () => {
  const handler = vi.fn();
  const { rerender } = showInHost(
    <Q.ScrollView>{block(10, Q.onScrollVisibilityChange(handler))}</Q.ScrollView>,
  );
  rerender(<Q.ScrollView />);
  expect(handler.mock.calls).toEqual([[true], [false]]);
});
