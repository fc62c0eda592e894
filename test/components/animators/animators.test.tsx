import {
  Animation,
  Color,
  Icon,
  KeyframeAnimator,
  PhaseAnimator,
  ScrollView,
  Text,
  TimelineView,
  animation,
  contentTransition,
  environment,
  fixedSize,
  frame,
  offset,
  opacity,
  padding,
  scrollTransition,
  testID,
  transaction,
  visualEffect,
} from 'quoin';
import { act, screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { frameOf, scroll } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost, refusalOf } from '../../support/in-host.tsx';
import { Box } from '../../support/views.tsx';
const SECOND = Animation.linear({ duration: 1 });

const left = () => frameOf(screen.getByTestId('box')).x;

/** Where the DOM painter shows the only box, which an animation keeps from its place in the layout. */
function shownLeft(container) {
  const { style } = container.querySelector('[style*=background-color]');
  return parseFloat(style.left);
}

const moved = (x, ...modifiers) => (
  <Box w={10} h={10} id="box" modifiers={[offset({ x }), modifiers]} />
);

const show = (views) => ({
  clock: stoppedClock(),
  ...showInHost(views, { width: 10, height: 10 }),
});

test('a PhaseAnimator with a trigger goes through its phases once, and back to the first', () => {
  const seen = [];
  const phased = (trigger) => (
    <PhaseAnimator phases={[0, 100, 200]} trigger={trigger} animation={() => SECOND}>
      {(x) => (seen.at(-1) !== x && seen.push(x), moved(x))}
    </PhaseAnimator>
  );
  const { clock, rerender } = show(phased(0));
  clock.advance(2);
  rerender(phased(1));
  clock.advance(1.5);
  expect(seen).toEqual([0, 100, 200]);
  clock.advance(9);
  expect(seen).toEqual([0, 100, 200, 0]);
});

test.each([
  [false, 5],
  [true, 1],
])(
  'with reduced motion %s, one without a trigger shows %d phases in 3.5 seconds',
  (isReduced, count) => {
    const seen = [];
    const { clock } = show(
      <PhaseAnimator
        phases={[0, 9]}
        animation={() => SECOND}
        modifiers={[environment('accessibilityReduceMotion', isReduced)]}
      >
        {(x) => (seen.at(-1) !== x && seen.push(x), moved(x))}
      </PhaseAnimator>,
    );
    clock.advance(3.5);
    expect(seen).toHaveLength(count);
  },
);

test('keyframes are met on time, and a new round starts where the last was cut short', () => {
  const keyframes = {
    x: [
      { to: 100, duration: 1, curve: 'linear' },
      { to: 40, duration: 1 },
      { to: 0, duration: 1, curve: 'spring' },
    ],
  };
  const keyed = (trigger) => (
    <KeyframeAnimator initialValue={{ x: 0 }} {...{ keyframes, trigger }}>
      {({ x }) => moved(x)}
    </KeyframeAnimator>
  );
  const { clock, rerender } = show(keyed(0));
  const leftAfter = (seconds) => (clock.advance(seconds), Math.round(left()));
  expect(leftAfter(1)).toBe(0);
  rerender(keyed(1));
  expect([0.5, 0.5, 0.5, 0.5].map(leftAfter)).toEqual([50, 100, 70, 40]);
  rerender(keyed(2));
  expect([0.5, 5].map(leftAfter)).toEqual([70, 0]);
});

test('a TimelineView renders on the clock’s minutes, and not while paused', () => {
  vi.useFakeTimers({
    now: new Date(2030, 0, 1, 9, 41, 50),
    toFake: ['setTimeout', 'clearTimeout', 'Date'],
  });
  onTestFinished(() => vi.useRealTimers());
  const timeline = (isPaused) => (
    <TimelineView schedule="everyMinute" isPaused={isPaused}>
      {(date) => <Text>{`${date.getMinutes()}:${date.getSeconds()}`}</Text>}
    </TimelineView>
  );
  const { container, rerender } = showInHost(timeline(false));
  const textAfter = (seconds) => (
    act(() => vi.advanceTimersByTime(seconds * 1000)),
    container.textContent
  );
  expect([9, 1, 60].map(textAfter)).toEqual(['41:50', '42:0', '43:0']);
  rerender(timeline(true));
  expect(textAfter(600)).toBe('43:0');
});

test.each([
  ['leaves', (each) => each, SECOND, 50],
  ['removes', () => ({ animation: null }), SECOND, 100],
  ['slows', ({ animation }) => ({ animation: animation?.speed(0.5) ?? null }), SECOND, 25],
  ['adds', () => ({ animation: SECOND }), null, 50],
])('a transaction that %s the animation', (_, adjust, outer, expected) => {
  const at = (x) => (
    <Color color="red" modifiers={[offset({ x }), transaction(adjust), animation(outer, x)]} />
  );
  const { clock, container, rerender } = show(at(0));
  rerender(at(100));
  clock.advance(0.5);
  expect(shownLeft(container)).toBeCloseTo(expected, 0);
});

test('an interpolating spring follows its physics', () => {
  const spring = Animation.interpolatingSpring({
    mass: 2,
    stiffness: 200,
    damping: 8,
    initialVelocity: 5,
  });
  const at = (x) => <Color color="red" modifiers={[offset({ x }), animation(spring, x)]} />;
  const { clock, container, rerender } = show(at(0));
  rerender(at(100));
  let [position, velocity] = [0, 500];
  for (let step = 0; step < 50_000; step++) {
    velocity += ((200 * (100 - position) - 8 * velocity) / 2) * 1e-5;
    position += velocity * 1e-5;
  }
  clock.advance(0.5);
  expect(Math.abs(shownLeft(container) - position)).toBeLessThan(1);
});

test('only the digits that change roll, and only the new number is read', () => {
  const count = (number) => (
    <Text
      modifiers={[contentTransition('numericText'), fixedSize(), animation(SECOND, number)]}
    >{`$${number} due`}</Text>
  );
  const { clock, container, rerender } = show(count(129));
  rerender(count(130));
  clock.advance(0.5);
  const runs = [...container.querySelectorAll('[data-run]')];
  const topOf = (text) => runs.find(({ dataset }) => dataset.run === text).style.top;
  expect(runs.map(({ dataset }) => dataset.run)).toEqual(['2', '9', '$', '1', '3', '0', ' due']);
  expect(parseFloat(topOf('9'))).toBeLessThan(parseFloat(topOf('1')));
  expect(parseFloat(topOf('0'))).toBeGreaterThan(parseFloat(topOf('1')));
  expect(container.textContent).toBe('$130 due');
  clock.advance(1);
  expect(container.querySelector('[data-run]')).toBeNull();
});

test('one icon fades into the next', () => {
  const [one, two] = ['M0 0h9', 'M0 0v9'].map((d) => [['path', { d }]]);
  const icon = (data) => (
    <Icon icon={data} modifiers={[contentTransition('opacity'), animation(SECOND, data)]} />
  );
  const { clock, container, rerender } = show(icon(one));
  rerender(icon(two));
  const opacities = (seconds) => (
    clock.advance(seconds),
    [...container.querySelectorAll('svg')].map(({ style }) =>
      Math.round(100 * (style.opacity || 1)),
    )
  );
  expect([0.25, 1].map(opacities)).toEqual([[75, 25], [100]]);
});

test.each([
  [visualEffect((proxy) => [opacity(1 + proxy.frame('scrollView').y / 100)])],
  [scrollTransition(({ value }) => [opacity(value < 0 ? 0 : 1)])],
])('an effect follows scrolling with no render (%#)', (effect) => {
  const Card = vi.fn(() => <Color color="red" modifiers={[frame({ height: 100 }), effect]} />);
  const { container } = showInHost(
    <ScrollView modifiers={[testID('scroller')]}>
      <Card />
      <Box w={1} h={2000} />
    </ScrollView>,
  );
  scroll(screen.getByTestId('scroller'), { y: 25 });
  expect(container.querySelector('[style*=background-color]').style.opacity).toBe('0.75');
  expect(Card).toHaveBeenCalledOnce();
});

test.each([
  [<Text modifiers={[visualEffect(() => [padding()])]} />, /padding\(\) is no visual effect/],
  [<Text modifiers={[scrollTransition(() => [])]} />, /no <ScrollView> is around the view/],
  [<Text modifiers={[contentTransition('interpolate')]} />, /the kind is "interpolate"/],
  [<PhaseAnimator phases={[]}>{() => null}</PhaseAnimator>, /phases is \[\]/],
  [
    <KeyframeAnimator initialValue={{ x: 0 }} keyframes={{ y: [] }}>
      {() => null}
    </KeyframeAnimator>,
    /there is no option "y"/,
  ],
  [
    <KeyframeAnimator initialValue={{ x: 0 }}>{() => null}</KeyframeAnimator>,
    /keyframes is undefined\. Pass a track for each number, such as \{ x: \[/,
  ],
  [<Text modifiers={[contentTransition('opacity', { countsDown: true })]} />, /does not count/],
  [<TimelineView schedule={{ every: 0 }}>{() => null}</TimelineView>, /schedule is \{"every":0\}/],
])('bad input is refused (%#)', (views, message) => expect(refusalOf(views)).toMatch(message));
