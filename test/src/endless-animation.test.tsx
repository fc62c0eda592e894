import { useState } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';

beforeEach(
  () =>
    void vi.useFakeTimers({
      toFake: [
        'setTimeout',
        'clearTimeout',
        'requestAnimationFrame',
        'cancelAnimationFrame',
        'performance',
      ],
    }),
);
afterEach(() => void vi.useRealTimers());

function Sliding({ animation, completion }) {
  const [x, setX] = useState(0);
  const start = () => Q.withAnimation(animation, () => setX(100), completion);
  return (
    <Q.Color
      color="red"
      modifiers={[
        Q.frame({ width: 10, height: 10 }),
        Q.testID('dot'),
        Q.offset({ x }),
        Q.onAppear(start),
      ]}
    />
  );
}

const LINEAR = Q.Animation.linear({ duration: 1 });

test.each([
  ['a spinner', <Q.ProgressView />],
  ['an animation that repeats for ever', <Sliding animation={LINEAR.repeatForever()} />],
])('layout() leaves nothing running for %s', (_, view) => {
  layout(view);
  expect(vi.getTimerCount()).toBe(0);
});

test('what is read of such an animation is still current', () => {
  const view = layout(<Sliding animation={LINEAR.repeatForever()} />);
  vi.advanceTimersByTime(500);
  expect(view.frame('dot').x).toBeCloseTo(50);
});

test('an animation that ends runs to its end unread', () => {
  const completion = vi.fn();
  layout(<Sliding animation={LINEAR} completion={completion} />);
  vi.advanceTimersByTime(1100);
  expect([completion.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
});
