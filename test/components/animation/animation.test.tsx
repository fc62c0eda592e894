import { act, fireEvent, render, screen } from '@testing-library/react';
import { Profiler, useEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { Animation, animation, Host, offset, testID, withAnimation } from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { countMeasurements } from '../../support/measurements.ts';
import { stoppedClock } from '../../support/clock.ts';
import { takeMessages } from '../../support/console.ts';
import { Box, PAINTERS } from '../../support/views.tsx';

const SECOND = Animation.linear({ duration: 1 });

/** A box whose x is state. `at(t)` lets time pass until t, and gives where it is shown. */
function slider(modifiers) {
  const clock = stoppedClock();
  let setX;
  let now = 0;
  function Slider() {
    const [x, set] = useState(0);
    setX = set;
    return <Box id="box" w={10} h={10} modifiers={[offset({ x }), modifiers]} />;
  }
  const result = layout(<Slider />);
  return {
    clock,
    go: (curve, x, completion) => act(() => withAnimation(curve, () => setX(x), completion)),
    jump: (x) => act(() => setX(x)),
    at(time) {
      clock.advance(time - now);
      now = time;
      return result.frame('box').x;
    },
  };
}

/** Integrates m·x″ = −k·(x − target) − c·x′ in small steps, apart from any closed form. */
function simulate(response, fraction, until, targetAt = () => 100) {
  const stiffness = ((2 * Math.PI) / response) ** 2;
  const damping = 2 * fraction * Math.sqrt(stiffness);
  let [x, velocity] = [0, 0];
  for (let step = 0; step < until * 1e6; step++) {
    velocity += (-stiffness * (x - targetAt(step / 1e6)) - damping * velocity) / 1e6;
    x += velocity / 1e6;
  }
  return x;
}

describe('curves', () => {
  test.each([
    ['linear', Animation.linear(), [0, 0, 1, 1], 0.35],
    ['easeIn', Animation.easeIn(), [0.42, 0, 1, 1], 0.35],
    ['easeOut', Animation.easeOut({ duration: 2 }), [0, 0, 0.58, 1], 2],
    ['easeInOut', Animation.easeInOut(), [0.42, 0, 0.58, 1], 0.35],
    ['timingCurve', Animation.timingCurve(0.3, -0.5, 0.6, 1.5), [0.3, -0.5, 0.6, 1.5], 0.35],
  ])('%s passes through the points of its Bézier curve', (_, curve, [x1, y1, x2, y2], duration) => {
    const { go, at } = slider();
    const point = (a, b, s) => 3 * (1 - s) ** 2 * s * a + 3 * (1 - s) * s * s * b + s ** 3;
    go(curve, 100);
    for (const s of [0, 0.2, 0.5, 0.9, 1]) {
      expect(at(point(x1, x2, s) * duration)).toBeCloseTo(100 * point(y1, y2, s), 3);
    }
  });
});

describe('springs', () => {
  test.each([
    ['default', Animation.default, 0.55, 1],
    ['spring', Animation.spring(), 0.5, 0.825],
    ['a loose spring', Animation.spring({ response: 0.3, dampingFraction: 0.2 }), 0.3, 0.2],
    ['snappy', Animation.snappy(), 0.5, 0.85],
    ['bouncy', Animation.bouncy({ extraBounce: 0.1 }), 0.5, 0.6],
    ['a negative bounce', Animation.spring({ duration: 0.4, bounce: -0.5 }), 0.4, 2],
  ])('%s follows its equation of motion, and comes to rest', (_, spring, response, fraction) => {
    const { go, at, clock } = slider();
    go(spring, 100);
    for (const time of [0.05, 0.2, 0.45])
      expect(at(time)).toBeCloseTo(simulate(response, fraction, time), 2);
    expect([at(5), clock.isIdle]).toEqual([100, true]);
  });

  test('an interrupted spring keeps its velocity', () => {
    const { go, at } = slider();
    go(Animation.spring(), 100);
    at(0.1);
    go(Animation.spring(), -50);
    const targetAt = (time) => (time < 0.1 ? 100 : -50);
    for (const time of [0.11, 0.2, 0.4])
      expect(at(time)).toBeCloseTo(simulate(0.5, 0.825, time, targetAt), 2);
  });
});

test.each([
  ['delay', SECOND.delay(0.5), { 0.4: 0, 1: 50, 1.5: 100 }],
  ['speed', SECOND.speed(4), { 0.125: 50, 0.25: 100 }],
  ['repeatCount', SECOND.repeatCount(3), { 0.75: 75, 1.75: 25, 2.25: 25, 9: 100 }],
  ['repeatForever', SECOND.repeatForever(), { 20.25: 25, 21.25: 75 }],
  ['no autoreverse', SECOND.repeatForever({ autoreverses: false }), { 1.25: 25, 2.5: 50 }],
  [
    'a delay in each run',
    SECOND.delay(1).repeatForever({ autoreverses: false }),
    { 2.5: 0, 3.5: 50 },
  ],
  ['no animation', null, { 0: 100 }],
])('%s', (_, curve, values) => {
  const { go, at } = slider();
  go(curve, 100);
  const times = Object.keys(values)
    .map(Number)
    .sort((a, b) => a - b);
  expect(times.map(at)).toEqual(times.map((time) => expect.closeTo(values[time], 3)));
});

test('a new value ends an endless animation', () => {
  const { go, jump, at, clock } = slider();
  go(SECOND.repeatForever(), 100);
  at(0.5);
  jump(7);
  expect([at(0.6), clock.isIdle]).toEqual([7, true]);
});

test('the completion is called once, at the end, and at once if nothing moves', () => {
  const { go, at } = slider();
  const completion = vi.fn();
  go(SECOND, 100, completion);
  at(0.95);
  expect(completion).not.toHaveBeenCalled();
  at(3);
  expect(completion).toHaveBeenCalledOnce();
  go(SECOND, 100, completion);
  expect(completion).toHaveBeenCalledTimes(2);
});

test('with reduced motion, frames jump', () => {
  const { go, at } = slider(Q.environment('accessibilityReduceMotion', true));
  go(SECOND, 100);
  expect(at(0)).toBe(100);
});

test('NaN in an animation warns, and it runs with the default', () => {
  const { go, at } = slider();
  go(Animation.linear({ duration: NaN }).speed(0), 100);
  expect(at(0.175)).toBeCloseTo(50);
  expect(takeMessages()).toEqual([
    expect.stringContaining('Animation.linear(): duration is NaN'),
    expect.stringContaining('the speed is 0'),
  ]);
});

describe.each(PAINTERS)('in a Host with the %s painter', (painter) => {
  const xOf = (id) => frameOf(screen.getByTestId(id)).x;
  const Mark = ({ id, x }) => <Box id={id} w={10} h={10} modifiers={[offset({ x })]} />;
  const host = (children) => (
    <Host painter={painter} width={10}>
      {children}
    </Host>
  );

  test.each(['inside', 'outside'])(
    'state %s it animates with no render and no layout, and the loop then sleeps',
    (place) => {
      const clock = stoppedClock();
      const onRender = vi.fn();
      function Scene({ wrap }) {
        const [x, setX] = useState(0);
        return wrap(
          <Profiler id="inner" onRender={onRender}>
            <Q.Button onPress={() => withAnimation(SECOND, () => setX(100))}>
              <Mark id="a" x={x} />
            </Q.Button>
          </Profiler>,
        );
      }
      const page =
        place === 'inside' ? host(<Scene wrap={(view) => view} />) : <Scene wrap={host} />;
      render(
        <Profiler id="outer" onRender={onRender}>
          {page}
        </Profiler>,
      );
      expect(clock.isIdle).toBe(true);
      fireEvent.click(screen.getByRole('button'));
      onRender.mockClear();
      const measured = countMeasurements(() => {
        clock.advance(0.4);
        expect(screen.getByTestId('a').style.left).toBe('40px');
        clock.advance(1);
      });
      expect([xOf('a'), onRender.mock.calls.length, measured, clock.isIdle]).toEqual([
        100,
        0,
        0,
        true,
      ]);
    },
  );

  test('state that is set before or after withAnimation is not animated', () => {
    const clock = stoppedClock();
    function Scene() {
      const [[a, setA], [b, setB]] = [useState(0), useState(0)];
      const press = () => {
        setA(200);
        withAnimation(SECOND, () => setA(100));
        setB(100);
      };
      return (
        <Q.Button onPress={press}>
          <Q.ZStack>
            <Mark id="a" x={a} />
            <Mark id="b" x={b} />
          </Q.ZStack>
        </Q.Button>
      );
    }
    render(host(<Scene />));
    fireEvent.click(screen.getByRole('button'));
    clock.advance(0.5);
    expect([xOf('a'), xOf('b')]).toEqual([expect.closeTo(150), 100]);
  });

  test.each(['onAppear', 'an effect'])(
    'views that start from %s each keep their own animation',
    (from) => {
      const clock = stoppedClock();
      function Arriving({ id, delay }) {
        const [x, setX] = useState(0);
        const [start] = useState(() => () => withAnimation(SECOND.delay(delay), () => setX(100)));
        useEffect(() => (from === 'an effect' ? start() : undefined), [start]);
        return (
          <Q.Group modifiers={[from === 'onAppear' && Q.onAppear(start)]}>
            <Mark id={id} x={x} />
          </Q.Group>
        );
      }
      render(
        host(
          <>
            <Arriving id="a" delay={0} />
            <Arriving id="b" delay={0.25} />
          </>,
        ),
      );
      clock.advance(0.5);
      expect([xOf('a'), xOf('b')]).toEqual([expect.closeTo(50), expect.closeTo(25)]);
    },
  );

  test('an unmount in the middle leaves no frame waiting', () => {
    const clock = stoppedClock();
    const page = (x) =>
      host(
        <Q.Group modifiers={[animation(SECOND, x)]}>
          <Mark id="a" x={x} />
        </Q.Group>,
      );
    const { rerender, unmount } = render(page(0));
    rerender(page(50));
    expect(clock.isIdle).toBe(false);
    unmount();
    expect(clock.isIdle).toBe(true);
  });
});

describe('the modifier animation', () => {
  test('it animates what comes with a new value, from where the view was on the screen', () => {
    const clock = stoppedClock();
    const view = (w, value) => (
      <Q.VStack modifiers={[Q.frame({ width: 200 })]}>
        <Box id="a" w={w} h={10} modifiers={[animation(SECOND, value)]} />
      </Q.VStack>
    );
    const result = layout(view(20, 1));
    result.rerender(view(100, 2));
    clock.advance(0.5);
    expect(result.frame('a')).toMatchObject({ x: expect.closeTo(70), width: expect.closeTo(60) });
    clock.advance(1);
    result.rerender(view(40, 2));
    expect(result.frame('a').width).toBe(40);
  });

  test('opacity and colours fade, also with reduced motion', () => {
    const clock = stoppedClock();
    const still = Q.environment('accessibilityReduceMotion', true);
    const page = (color, alpha) => (
      <Host>
        <Q.Color
          color={color}
          modifiers={[Q.opacity(alpha), testID('a'), animation(SECOND, color), still]}
        />
      </Host>
    );
    const { rerender } = render(page('transparent', 1));
    rerender(page('#f00', 0.5));
    clock.advance(0.5);
    const { backgroundColor, opacity } = screen.getByTestId('a').firstChild.style;
    expect([backgroundColor, Number(opacity)]).toEqual([
      expect.stringMatching(/^rgba\(255, 0, 0, 0\.(5|49)/),
      expect.closeTo(0.75),
    ]);
  });

  test('a text renderer is drawn with its data on the way', () => {
    const clock = stoppedClock();
    let seen;
    const view = (height) => (
      <Q.Text
        renderer={{
          animatableData: { height },
          draw() {
            seen = this.animatableData;
          },
        }}
        modifiers={[animation(SECOND, height)]}
      >
        Hi
      </Q.Text>
    );
    layout(view(0)).rerender(view(8));
    clock.advance(0.25);
    expect(seen).toEqual({ height: expect.closeTo(2) });
  });

  test('a switch of layout moves each view to its new place', () => {
    const clock = stoppedClock();
    const view = (isRow) => (
      <Q.Layout
        layout={(isRow ? Q.hStackLayout : Q.vStackLayout)({ spacing: 0 })}
        modifiers={[animation(SECOND, isRow)]}
      >
        <Box w={40} h={20} />
        <Box id="b" w={40} h={20} />
      </Q.Layout>
    );
    const result = layout(view(true));
    result.rerender(view(false));
    clock.advance(0.5);
    expect(result.frame('b')).toMatchObject({ x: expect.closeTo(20), y: expect.closeTo(10) });
  });
});

test('scrollTo glides, and says so', () => {
  const clock = stoppedClock();
  const phases = [];
  let proxy;
  const result = layout(
    <Q.ScrollViewReader>
      {(given) => (
        (proxy = given),
        (
          <Q.ScrollView modifiers={[Q.onScrollPhaseChange((phase) => phases.push(phase))]}>
            <Q.LazyVStack spacing={0} modifiers={[testID('rows')]}>
              <Q.ForEach data={[...Array(1000).keys()]}>{() => <Box w={10} h={10} />}</Q.ForEach>
            </Q.LazyVStack>
          </Q.ScrollView>
        )
      )}
    </Q.ScrollViewReader>,
    { width: 10, height: 100 },
  );
  act(() => withAnimation(SECOND, () => proxy.scrollTo(400, 'top')));
  clock.advance(0.25);
  expect(result.frame('rows').y).toBeCloseTo(-1000, 0);
  clock.advance(1);
  expect([result.frame('rows').y, phases, clock.isIdle]).toEqual([
    -4000,
    ['animating', 'idle'],
    true,
  ]);
});
