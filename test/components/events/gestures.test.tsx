import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, layout, manualClock } from 'quoin/testing';
import { pressable } from '../../../components/buttons/button.ts';
import { Box, brief, Fill } from '../../support/views.tsx';

let clock, user, log;
beforeEach(() => {
  [clock, user, log] = [manualClock(), userEvent.setup(), []];
  return clock.restore;
});

const note = (name) => () => log.push(name);
const tap = (name, options) => Q.onTapGesture(note(name), options);
const drag = (name, options) =>
  Q.dragGesture({
    ...options,
    onEnded: ({ translation: { x, y }, isCancelled }) =>
      log.push(`${name} ${x},${y}${isCancelled ? ' cancelled' : ''}`),
  });

/** Shows views in a Host of 100 by 100, with a finger to touch it. */
function show(children, props) {
  const host = (content) => (
    <Q.Host width={100} height={100} {...props}>
      {content}
    </Q.Host>
  );
  const { container, rerender, unmount } = render(host(children));
  const stage = container.firstChild.firstChild;
  // jsdom has no PointerEvent.
  const [down, move, up, cancel] = ['down', 'move', 'up', 'cancel'].map(
    (type) =>
      (clientX, clientY, pointerId = 1) => {
        const event = new MouseEvent(`pointer${type}`, { clientX, clientY, bubbles: true });
        fireEvent(stage, Object.assign(event, { pointerId, pointerType: 'touch' }));
      },
  );
  const swipe = async (...points) => {
    const [first, ...rest] = points.map(([x, y]) => ({ target: stage, coords: { x, y } }));
    await user.pointer([{ ...first, keys: '[MouseLeft>]' }, ...rest, { keys: '[/MouseLeft]' }]);
  };
  const click = (x, y) => swipe([x, y]);
  return {
    stage,
    down,
    move,
    up,
    cancel,
    swipe,
    click,
    unmount,
    rerender: (c) => rerender(host(c)),
  };
}

describe('hit testing', () => {
  test.each([
    ['a turn', [Q.frame({ height: 20 }), Q.rotationEffect(90)], [50, 5], [5, 50]],
    ['a scale', [Q.scaleEffect(0.5)], [30, 30], [20, 20]],
    ['a clip', [Q.clipShape(<Q.Circle />)], [50, 5], [5, 5]],
    ['a smaller contentShape', [Q.contentShape(<Q.Circle />)], [50, 5], [5, 5]],
    ['a larger contentShape', [Q.padding(45), Q.contentShape(<Q.Circle />)], [50, 5], [5, 5]],
  ])('it follows %s', async (_, modifiers, inside, outside) => {
    const { click } = show(<Fill modifiers={[modifiers, tap('hit')]} />);
    await click(...outside);
    expect(log).toEqual([]);
    await click(...inside);
    expect(log).toEqual(['hit']);
  });

  test('allowsHitTesting(false) lets pointers through, and keeps the keyboard', async () => {
    show(
      <Q.ZStack>
        <Fill modifiers={[tap('behind')]} />
        <Q.Button onPress={note('button')} modifiers={[Q.allowsHitTesting(false)]}>
          Go
        </Q.Button>
      </Q.ZStack>,
    );
    await user.click(screen.getByRole('button'));
    await user.keyboard('{Enter}');
    expect(log).toEqual(['behind', 'button']);
  });

  test('disabled() stops all inside, and cannot be undone there', async () => {
    const State = () => <Q.Text>{String(Q.useEnvironment('isEnabled'))}</Q.Text>;
    const form = (isDisabled) => (
      <Q.VStack modifiers={[Q.disabled(isDisabled)]}>
        <Q.Button onPress={note('button')} modifiers={[Q.disabled(false)]}>
          <State />
        </Q.Button>
        <Fill id="box" modifiers={[tap('box')]} />
      </Q.VStack>
    );
    const { rerender } = show(form(true));
    const button = screen.getByRole('button', { name: 'false' });
    const clickBoth = () => user.click(button).then(() => user.click(screen.getByTestId('box')));
    await clickBoth();
    expect(button).toBeDisabled();
    expect(screen.getByText('false')).toHaveStyle({ opacity: 0.35 });
    rerender(form(false));
    await clickBoth();
    expect(log).toEqual(['button', 'box']);
  });

  test('an event aimed at a real input is left alone', async () => {
    const { stage } = show(<Fill id="box" modifiers={[tap('box')]} />);
    await user.click(screen.getByTestId('box').appendChild(document.createElement('input')));
    expect(log).toEqual([]);
    expect(stage.querySelector('input')).toHaveFocus();
  });
});

describe('taps and presses', () => {
  test('a single tap waits for a double one that comes first', async () => {
    show(<Fill id="box" modifiers={[tap('double', { count: 2 }), tap('single')]} />);
    await user.dblClick(screen.getByTestId('box'));
    fireEvent.click(screen.getByTestId('box'));
    clock.advance(0.29);
    expect(log).toEqual(['double']);
    clock.advance(0.01);
    expect([log, clock.isIdle]).toEqual([['double', 'single'], true]);
  });

  test('it does not wait for one that it beats, or that is simultaneous', async () => {
    const beside = Q.simultaneousGesture(Q.tapGesture({ count: 2, onEnded: note('beside') }));
    show(<Fill id="box" modifiers={[beside, tap('single'), tap('double', { count: 2 })]} />);
    await user.dblClick(screen.getByTestId('box'));
    expect(log).toEqual(['single', 'beside', 'single']);
  });

  test('two taps far apart are two single ones', async () => {
    const { click } = show(<Fill modifiers={[tap('double', { count: 2 }), tap('single')]} />);
    await click(10, 10);
    await click(90, 90);
    clock.advance(1);
    expect(log).toEqual(['single', 'single']);
  });

  test('a tap for which the browser sends no click still counts', () => {
    const { down, up } = show(<Fill modifiers={[tap('tap')]} />);
    down(5, 5);
    up(5, 5);
    clock.advance(0.1);
    expect(log).toEqual(['tap']);
  });

  test.each([
    ['gesture', ['button']],
    ['highPriorityGesture', ['outer']],
    ['simultaneousGesture', ['button', 'outer']],
  ])('%s around a button gives %j', async (name, expected) => {
    const outer = Q[name](Q.tapGesture({ onEnded: note('outer') }));
    show(
      <Q.Button onPress={note('button')} modifiers={[outer]}>
        Go
      </Q.Button>,
    );
    await user.click(screen.getByRole('button'));
    expect(log.splice(0)).toEqual(expected);
    await user.keyboard('{Enter}');
    expect(log).toEqual(['button']);
  });

  test('a long press fires on time and is no tap; a short or a moving one fails', async () => {
    const hold = Q.onLongPressGesture(note('long'), { onPressingChanged: (is) => log.push(is) });
    const { down, move, up, click } = show(<Fill modifiers={[tap('tap'), hold]} />);
    down(5, 5);
    clock.advance(0.49);
    expect(log).toEqual([true]);
    clock.advance(0.01);
    up(5, 5);
    clock.advance(1);
    expect(log.splice(0)).toEqual([true, false, 'long']);
    await click(5, 5);
    down(5, 5);
    move(16, 5);
    clock.advance(1);
    expect(log).toEqual([true, false, 'tap', true, false]);
  });

  test('a control knows that it is pressed, by pointer and by the space bar', async () => {
    const press = pressable(note('press'), { onPressingChanged: (is) => log.push(is) });
    const { swipe } = show(<Box w={20} h={20} modifiers={[press]} />);
    await swipe([50, 50], [90, 50], [55, 50]);
    expect(log.splice(0)).toEqual([true, false, true, false, 'press']);
    await swipe([50, 50], [90, 50]);
    expect(log.splice(0)).toEqual([true, false]);
    screen.getByRole('button').focus();
    await user.keyboard('[Space>]');
    expect(log).toEqual([true]);
    await user.keyboard('[/Space]');
    expect(log.slice(-2)).toEqual([false, 'press']);
  });

  test.each(['gesture', 'simultaneousGesture'])('a drag by %s is not a press', async (name) => {
    const { swipe } = show(
      <Q.Button onPress={note('press')} modifiers={[Q[name](drag('drag'))]}>
        <Fill />
      </Q.Button>,
    );
    await swipe([20, 20], [60, 20]);
    await swipe([20, 20], [25, 20]);
    expect(log).toEqual(['drag 40,0', 'press']);
  });
});

describe('drags', () => {
  test('the value has locations, a velocity and a prediction', () => {
    const onEnded = vi.fn();
    const { down, move, up } = show(
      <Box w={60} h={60} modifiers={[Q.gesture(Q.dragGesture({ onEnded }))]} />,
    );
    down(30, 30);
    clock.advance(0.0625);
    move(50, 40);
    up(50, 40);
    expect(onEnded).toHaveBeenCalledExactlyOnceWith({
      startLocation: { x: 10, y: 10 },
      location: { x: 30, y: 20 },
      translation: { x: 20, y: 10 },
      velocity: { x: 320, y: 160 },
      predictedEndLocation: { x: 110, y: 60 },
      predictedEndTranslation: { x: 100, y: 50 },
      isCancelled: false,
    });
    down(30, 30);
    move(50, 40);
    clock.advance(0.2);
    up(50, 40);
    expect(onEnded.mock.lastCall[0].velocity).toEqual({ x: 0, y: 0 });
  });

  describe.each(['leftToRight', 'rightToLeft'])('%s', (layoutDirection) => {
    test.each([
      ['offset', 'local', ({ translation }) => Q.offset(translation)],
      ['position', 'global', ({ location }) => Q.position(location)],
    ])('%s follows the pointer, with no feedback', async (_, coordinateSpace, place) => {
      function Puck() {
        const [value, onChanged] = useState();
        const follow = Q.gesture(Q.dragGesture({ coordinateSpace, onChanged }));
        return <Box id="puck" w={20} h={20} modifiers={[follow, value && place(value)]} />;
      }
      const { swipe } = show(<Puck />, { layoutDirection });
      await swipe([50, 50], [65, 50], [70, 60], [80, 70]);
      expect(brief(frameOf(screen.getByTestId('puck')))).toEqual([70, 60, 20, 20]);
    });
  });

  test('a child beats its parent, but leaves it the other axis', async () => {
    const inner = Q.gesture(drag('child', { axis: 'horizontal', minimumDistance: 20 }));
    const { swipe } = show(<Fill modifiers={[inner, Q.gesture(drag('parent'))]} />);
    await swipe([10, 10], [25, 10], [40, 10]);
    await swipe([10, 10], [10, 25], [10, 40]);
    expect(log).toEqual(['child 30,0', 'parent 0,30']);
  });

  test('two fingers drag two views, and their parent gets neither', () => {
    const outer = Q.gesture(
      Q.simultaneously(drag('row'), Q.magnifyGesture({ onEnded: note('zoom') })),
    );
    const { down, move, up } = show(
      <Q.HStack modifiers={[outer]}>
        <Fill modifiers={[Q.gesture(drag('a'))]} />
        <Fill modifiers={[Q.gesture(drag('b'))]} />
      </Q.HStack>,
    );
    down(20, 50, 1);
    down(80, 50, 2);
    move(15, 50, 1);
    move(20, 10, 1);
    move(80, 90, 2);
    up(20, 10, 1);
    up(80, 90, 2);
    expect(log).toEqual(['a 0,-40', 'b 0,40']);
  });

  const view = (name, more) => <Fill modifiers={[Q.gesture(drag(name)), more]} />;
  test.each([
    ['a new handler', ({ rerender }) => rerender(view('new')), 'new 20,0'],
    ['a cancelled pointer', ({ cancel }) => cancel(0, 0), 'old 20,0 cancelled'],
    ['a removed view', ({ rerender }) => rerender(null), 'old 20,0 cancelled'],
    ['disabling', ({ rerender }) => rerender(view('old', Q.disabled())), 'old 20,0 cancelled'],
    ['an unmounted Host', ({ unmount }) => unmount(), 'old 20,0 cancelled'],
  ])('it ends exactly once after %s', (_, interrupt, expected) => {
    const host = show(view('old'));
    host.down(10, 10);
    host.move(30, 10);
    interrupt(host);
    host.up(30, 10);
    expect(log).toEqual([expected]);
  });
});

describe('two fingers', () => {
  const magnify = Q.magnifyGesture({ onEnded: (v) => log.push(v.magnification) });
  const rotate = Q.rotateGesture({ onEnded: (v) => log.push(v.rotation) });

  test.each([
    ['simultaneously', Q.simultaneously(magnify, rotate), [2, 90]],
    ['exclusively', Q.exclusively(rotate, magnify), [90]],
  ])('%s', (_, both, expected) => {
    const { down, move, up } = show(<Fill modifiers={[Q.gesture(both)]} />);
    down(50, 50, 1);
    down(70, 50, 2);
    move(50, 90, 2);
    up(50, 90, 2);
    expect(log).toEqual(expected);
  });

  test('the wheel magnifies with Control held, and is otherwise left to the page', () => {
    const { stage } = show(<Fill modifiers={[Q.gesture(magnify)]} />);
    const turn = (ctrlKey) =>
      fireEvent.wheel(stage, { clientX: 9, clientY: 9, deltaY: -10, ctrlKey });
    expect([turn(false), turn(true), turn(true)]).toEqual([true, false, false]);
    clock.advance(0.15);
    expect(log).toEqual([expect.closeTo(Math.exp(0.2))]);
  });
});

test('hover follows the pointer, and ends when the view moves away or goes', async () => {
  const view = (x) => (
    <Box id="box" w={20} h={20} modifiers={[Q.onHover((is) => log.push(is)), Q.offset({ x })]} />
  );
  const { rerender, stage } = show(view(0));
  await user.hover(screen.getByTestId('box'));
  await user.unhover(screen.getByTestId('box'));
  expect(log.splice(0)).toEqual([true, false]);
  await user.pointer({ target: stage, coords: { x: 50, y: 50 } });
  for (const next of [view(30), view(0), null]) {
    rerender(next);
    clock.advance(0.1);
  }
  expect(log).toEqual([true, false, true, false]);
});

test('no timer outlives the Host', () => {
  const { down, unmount } = show(<Fill modifiers={[Q.onLongPressGesture(note('long'))]} />);
  down(5, 5);
  expect(clock.isIdle).toBe(false);
  unmount();
  expect(clock.isIdle).toBe(true);
});

test('a handler’s error goes to the window, and other gestures go on', async () => {
  const report = (event) => {
    event.preventDefault();
    log.push(event.error.message);
  };
  window.addEventListener('error', report);
  onTestFinished(() => window.removeEventListener('error', report));
  const broken = Q.onTapGesture(() => {
    throw new Error('Broken');
  });
  const beside = Q.simultaneousGesture(Q.tapGesture({ onEnded: note('beside') }));
  await show(<Fill modifiers={[broken, beside]} />).click(5, 5);
  expect(log).toEqual(['Broken', 'beside']);
});

test.each([
  [Q.gesture(Q.dragGesture), 'gesture(): the gesture is a function'],
  [Q.gesture(Q.dragGesture({ onChange() {} })), 'there is no option "onChange"'],
  [Q.gesture(Q.dragGesture({ axis: 'x' })), 'axis is "x"'],
  [tap('', { count: 0 }), 'onTapGesture(): count is 0'],
  [tap('', { coordinateSpace: { named: 'board' } }), 'no coordinate space named "board"'],
  [Q.contentShape(<Q.Text>No</Q.Text>), 'contentShape(): the argument is not one shape'],
])('bad input %# is explained', (modifier, message) => {
  expect(() => layout(<Fill modifiers={[modifier]} />)).toThrow(message);
});
