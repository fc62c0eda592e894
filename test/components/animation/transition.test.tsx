import { act, fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import {
  Animation,
  Host,
  matchedGeometryEffect,
  Transition,
  transition,
  withAnimation,
} from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { Box, brief, PAINTERS } from '../../support/views.tsx';

const SECOND = Animation.linear({ duration: 1 });

/** Shows `build(isOn)` at the top left of a Host. `set` changes the state with an animation. */
function stage(build, { painter, initial = false } = {}) {
  const clock = stoppedClock();
  let setOn;
  function Scene() {
    const [isOn, set] = useState(initial);
    setOn = set;
    const corner = Q.frame({ width: 200, height: 200, alignment: 'topLeading' });
    return (
      <Q.VStack alignment="leading" spacing={0} modifiers={[corner]}>
        {build(isOn)}
      </Q.VStack>
    );
  }
  render(
    <Host painter={painter} width={200}>
      <Scene />
    </Host>,
  );
  return {
    clock,
    set: (isOn, curve = SECOND) => act(() => withAnimation(curve, () => setOn(isOn))),
    frame: (id) => brief(frameOf(screen.getByTestId(id))),
    opacity: (id) => Number(screen.getByTestId(id).firstChild.style.opacity || 1),
  };
}

const card = (value, modifiers) => (isOn) =>
  isOn && <Box id="a" w={40} h={20} modifiers={[value && transition(value), modifiers]} />;

test('the default is a fade, and only in an animated change', () => {
  const { clock, set, opacity } = stage(card());
  set(true);
  clock.advance(0.25);
  expect(opacity('a')).toBeCloseTo(0.25);
  clock.advance(1);
  set(false, null);
  expect(screen.queryByTestId('a')).toBeNull();
});

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test.each([
    ['move', Transition.move('top'), [0, -15, 40, 20], [0, -5, 40, 20]],
    ['slide', Transition.slide, [-30, 0, 40, 20], [10, 0, 40, 20]],
    ['scale', Transition.scale(), [15, 7.5, 10, 5], [5, 2.5, 30, 15]],
    ['offset', Transition.offset({ y: 100 }), [0, 75, 40, 20], [0, 25, 40, 20]],
    [
      'combined',
      Transition.scale(0, { anchor: 'topLeading' }).combined(Transition.offset({ x: 8 })),
      [6, 0, 10, 5],
      [2, 0, 30, 15],
    ],
    [
      'modifier',
      Transition.modifier({
        active: [Q.scaleEffect({ x: 3 })],
        identity: [Q.scaleEffect({ x: 1 })],
      }),
      [-30, 0, 100, 20],
      [-10, 0, 60, 20],
    ],
  ])('%s, a quarter of the way in and out', (_, value, entering, leaving) => {
    const { clock, set, frame } = stage(card(value), { painter });
    set(true);
    clock.advance(0.25);
    expect(frame('a')).toEqual(entering);
    clock.advance(1);
    set(false);
    clock.advance(0.25);
    expect(frame('a')).toEqual(leaving);
    clock.advance(1);
    expect([screen.queryByTestId('a'), clock.isIdle]).toEqual([null, true]);
  });

  test('a leaving view takes no room and no input, and is not read out', () => {
    const onPress = vi.fn();
    const build = (isOn) => (
      <>
        {isOn && (
          <Q.Button onPress={onPress} modifiers={[Q.frame({ height: 40 })]}>
            Go
          </Q.Button>
        )}
        <Box id="below" w={5} h={5} />
      </>
    );
    const { clock, set, frame } = stage(build, { painter, initial: true });
    set(false);
    clock.advance(0.5);
    fireEvent.click(screen.getByText('Go'));
    expect([frame('below')[1], screen.queryByRole('button'), onPress.mock.calls]).toEqual([
      20,
      null,
      [],
    ]);
  });
});

test('a removal in the middle of an insertion turns back from where it is', () => {
  const { clock, set, opacity } = stage(card());
  set(true);
  clock.advance(0.5);
  set(false);
  expect(opacity('a')).toBeCloseTo(0.5);
});

test('a transition with its own animation runs in any change, and identity never does', () => {
  const { clock, set, frame } = stage((isOn) => (
    <>
      {card(Transition.offset({ x: 80 }).animation(SECOND))(isOn)}
      {!isOn && <Box id="b" w={1} h={1} modifiers={[transition(Transition.identity)]} />}
    </>
  ));
  set(true, null);
  clock.advance(0.5);
  expect([frame('a')[0], screen.queryByTestId('b')]).toEqual([40, null]);
});

test('with reduced motion, a transition is a fade', () => {
  const { clock, set, frame, opacity } = stage(
    card(Transition.slide, Q.environment('accessibilityReduceMotion', true)),
  );
  set(true);
  clock.advance(0.5);
  expect([frame('a')[0], opacity('a')]).toEqual([0, expect.closeTo(0.5)]);
});

test('modifiers that do not pair up are refused', () => {
  const odd = Transition.modifier({ active: [Q.opacity(0)], identity: [] });
  expect(() => layout(card(odd)(true))).toThrow(
    /transition\(\): active is \[opacity\], but identity is \[\]\. List the same/,
  );
});

describe('matchedGeometryEffect', () => {
  const Matched = ({ id, w, x, isSource }) => (
    <Q.Rectangle
      modifiers={[
        Q.testID(id),
        matchedGeometryEffect('m', { isSource }),
        Q.frame({ width: w, height: 10 }),
        Q.padding({ leading: x }),
      ]}
    />
  );

  test('a view that replaces another starts at its frame, and the other goes along', () => {
    const { clock, set, frame } = stage((isOn) =>
      isOn ? <Matched key="b" id="b" w={60} x={100} /> : <Matched key="a" id="a" w={20} x={0} />,
    );
    set(true);
    clock.advance(0.25);
    expect([frame('a'), frame('b')]).toEqual([
      [25, 0, 30, 10],
      [25, 0, 30, 10],
    ]);
    set(false);
    expect(screen.getAllByTestId('a').map((each) => brief(frameOf(each)))).toContainEqual([
      25, 0, 30, 10,
    ]);
    clock.advance(2);
    expect(frame('a')).toEqual([0, 0, 20, 10]);
  });

  test('a view that is no source lies where the source does, and follows a change of source', () => {
    const build = (isOn) => (
      <>
        <Matched id="a" w={20} x={0} isSource={!isOn} />
        <Matched id="b" w={60} x={100} isSource={isOn} />
        <Matched id="c" w={5} x={7} isSource={false} />
      </>
    );
    const { clock, set, frame } = stage(build);
    expect(frame('c')).toEqual([0, 0, 20, 10]);
    set(true);
    clock.advance(0.5);
    expect(frame('c')).toEqual([50, 5, 40, 10]);
  });
});
