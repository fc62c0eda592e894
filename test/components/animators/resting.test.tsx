import * as Q from 'quoin';
import { act, screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost } from '../../support/in-host.tsx';
import { Box } from '../../support/views.tsx';

const KEYFRAMES = { x: [{ to: 100, duration: 10, curve: 'linear' }] };

const ANIMATORS = {
  TimelineView: (build) => <Q.TimelineView schedule="animation">{build}</Q.TimelineView>,
  PhaseAnimator: (build) => <Q.PhaseAnimator phases={[0, 1]}>{build}</Q.PhaseAnimator>,
  KeyframeAnimator: (build) => (
    <Q.KeyframeAnimator initialValue={{ x: 0 }} keyframes={KEYFRAMES}>
      {build}
    </Q.KeyframeAnimator>
  ),
};

const inTab = (view, isHidden) => (
  <Q.TabView value={isHidden ? 'b' : 'a'} onChange={() => {}}>
    <Q.Tab value="a" label="A">
      {view}
    </Q.Tab>
    <Q.Tab value="b" label="B" />
  </Q.TabView>
);

const onPage = (view, isHidden) => (
  <Q.NavigationStack
    path={isHidden ? ['next'] : []}
    onPathChange={() => {}}
    destination={() => <Q.Text>Next</Q.Text>}
  >
    {view}
  </Q.NavigationStack>
);

test.each(
  Object.keys(ANIMATORS).flatMap((name) => [
    [name, 'in a tab that was left', inTab, false],
    [name, 'on a covered page', onPage, false],
    [name, 'on a page that starts covered', onPage, true],
  ]),
)('a %s rests %s, and goes on when it appears', (name, _, place, startsHidden) => {
  const clock = stoppedClock();
  const build = vi.fn(() => <Box w={10} h={10} />);
  const view = ANIMATORS[name](build);
  const { rerender } = showInHost(place(view, startsHidden));
  const rendersOnceSettled = (isHidden) => {
    rerender(place(view, isHidden));
    clock.advance(1.5);
    build.mockClear();
    clock.advance(1.5);
    return build.mock.calls.length;
  };
  expect(rendersOnceSettled(true)).toBe(0);
  expect(rendersOnceSettled(false)).toBeGreaterThan(0);
});

test('keyframes go on from where they rested', () => {
  const clock = stoppedClock();
  const view = ANIMATORS.KeyframeAnimator(({ x }) => (
    <Box w={10} h={10} id="box" modifiers={[Q.offset({ x })]} />
  ));
  const { rerender } = showInHost(inTab(view, false));
  const left = () => frameOf(screen.getByTestId('box')).x;
  const start = left();
  for (const isHidden of [false, true, false]) {
    rerender(inTab(view, isHidden));
    clock.advance(1);
  }
  expect(left() - start).toBeCloseTo(20, 0);
});

test('content that is empty for a while does not stop the clock', () => {
  const clock = stoppedClock();
  showInHost(ANIMATORS.KeyframeAnimator(({ x }) => (x < 5 || x > 10) && <Q.Text>On</Q.Text>));
  const isOnAfter = (seconds) => (clock.advance(seconds), screen.queryByText('On') !== null);
  expect([0.75, 0.5].map(isOnAfter)).toEqual([false, true]);
});

test('a TimelineView that rested appears with the time of that moment', () => {
  vi.useFakeTimers({
    now: new Date(2030, 0, 1, 9),
    toFake: ['setTimeout', 'clearTimeout', 'Date'],
  });
  onTestFinished(() => vi.useRealTimers());
  const build = vi.fn((date) => <Q.Text>{`${date.getMinutes()} past`}</Q.Text>);
  const view = <Q.TimelineView schedule="everyMinute">{build}</Q.TimelineView>;
  const { rerender } = showInHost(inTab(view, false));
  rerender(inTab(view, true));
  act(() => vi.advanceTimersByTime(5 * 60_000));
  rerender(inTab(view, false));
  expect(screen.queryByText('5 past')).not.toBeNull();
});
