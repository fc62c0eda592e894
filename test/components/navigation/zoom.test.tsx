import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { refusalOf, showInHost } from '../../support/in-host.tsx';

const tile = (x, ...source) => (
  <Q.Color
    color="red"
    modifiers={[
      Q.frame({ width: 60, height: 100 }),
      Q.matchedTransitionSource(...source),
      Q.position({ x, y: 250 }),
    ]}
  />
);

/** Pushes a page over two tiles that have one id, and gives its frame as it starts to move. */
function push(asking, ...modifiers) {
  const clock = stoppedClock();
  const filling = [Q.testID('page'), Q.ignoresSafeArea(), asking];
  const stack = (path) => (
    <Q.NavigationStack
      path={path}
      modifiers={modifiers}
      destination={() => <Q.Color color="blue" modifiers={filling} />}
    >
      <Q.ZStack modifiers={[Q.testID('root')]}>
        {tile(50, 1)}
        {tile(200, 1, { in: 'other' })}
      </Q.ZStack>
    </Q.NavigationStack>
  );
  const { rerender } = showInHost(stack([]));
  rerender(stack([1]));
  return { clock, start: frameOf(screen.getByTestId('page')) };
}

test.each([
  ['its source', { sourceID: 1 }, { x: 20, y: 200, width: 60, height: 100 }],
  [
    'the source in its namespace',
    { sourceID: 1, in: 'other' },
    { x: 170, y: 200, width: 60, height: 100 },
  ],
  ['the middle, with no source', { sourceID: '1' }, { x: 36, y: 60, width: 288, height: 480 }],
])('a page grows from %s', (_, options, frame) => {
  const { clock, start } = push(Q.navigationTransition('zoom', options));
  for (const side in frame) expect(start[side], side).toBeCloseTo(frame[side], 0);
  clock.advance(0.2);
  expect(frameOf(screen.getByTestId('root')).x).toBe(0);
  clock.advance(2);
  expect(frameOf(screen.getByTestId('page'))).toEqual({ x: 0, y: 0, width: 360, height: 600 });
});

test('with reduced motion it only fades', () => {
  const zoom = Q.navigationTransition('zoom', { sourceID: 1 });
  const { start } = push(zoom, Q.environment('accessibilityReduceMotion', true));
  expect(start).toEqual({ x: 0, y: 0, width: 360, height: 600 });
});

test('an automatic transition slides', () => {
  expect(push(Q.navigationTransition('automatic')).start.x).toBe(360);
});

test.each([
  [Q.navigationTransition('zoom'), /sourceID is undefined.*matchedTransitionSource/],
  [Q.navigationTransition('flip'), /the style is "flip"/],
  [Q.matchedTransitionSource({}), /matchedTransitionSource.*an id is/],
])('bad input is refused: %#', (modifier, message) => {
  expect(refusalOf(<Q.Text modifiers={[modifier]}>A</Q.Text>)).toMatch(message);
});
