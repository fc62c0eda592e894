import { useState } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { commands } from 'vitest/browser';
import { PAINTERS } from '../support/views.tsx';
import { needsProtocol } from './support/engine.ts';
import { clickAt, mount, nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();

const wait = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
const linear = (duration) => Q.Animation.linear({ duration });
const LONG = linear(8);
const square = (color = '#f00') => [Q.frame({ width: 20, height: 20 }), Q.background(color)];
const atStart = Q.frame({ width: 300, height: 400, alignment: 'topLeading' });

/** Counts the frames that are asked for, and the changes to the page, over some time. */
async function workDuring(seconds) {
  const frames = vi.spyOn(window, 'requestAnimationFrame');
  const changes = [];
  const observer = new MutationObserver((records) => changes.push(...records));
  observer.observe(document.body, { subtree: true, attributes: true, childList: true });
  await wait(seconds);
  observer.disconnect();
  const work = { frames: frames.mock.calls.length, changes: changes.length };
  frames.mockRestore();
  return work;
}
const NO_WORK = { frames: 0, changes: 0 };

const propertiesOf = ({ effect }) =>
  Object.keys(effect.getKeyframes()[0]).filter((name) => !/offset|easing|composite/i.test(name));
const animatedProperties = () =>
  [...new Set(document.getAnimations().flatMap(propertiesOf))].sort();

/** Each is a view before and after a change, and what the browser is then given to animate. */
const CHANGES = {
  offset: [(on) => <Q.Text modifiers={[Q.offset({ x: on ? 90 : 0 })]}>a</Q.Text>, ['translate']],
  scale: [(on) => <Q.Text modifiers={[Q.scaleEffect(on ? 2 : 0)]}>a</Q.Text>, ['transform']],
  rotation: [
    (on) => <Q.Text modifiers={[Q.rotationEffect(on ? 720 : 0)]}>a</Q.Text>,
    ['transform'],
  ],
  'turn in space': [
    (on) => <Q.Text modifiers={[Q.rotation3DEffect(on ? 60 : 0)]}>a</Q.Text>,
    ['transform'],
  ],
  opacity: [(on) => <Q.Text modifiers={[Q.opacity(on ? 1 : 0)]}>a</Q.Text>, ['opacity']],
  colour: [
    (on) => <Q.Capsule modifiers={[Q.fill(on ? 'red' : 'clear'), square('clear')]} />,
    ['backgroundColor'],
  ],
  'visual effect': [
    (on) => <Q.Text modifiers={[Q.visualEffect(() => [Q.offset({ y: on ? 50 : 0 })])]}>a</Q.Text>,
    ['translate'],
  ],
  transition: [
    (on) =>
      !on && (
        <Q.Text modifiers={[Q.transition(Q.Transition.slide.combined(Q.Transition.scale()))]}>
          a
        </Q.Text>
      ),
    ['transform', 'translate'],
  ],
  'row that makes way in a stack': [
    (on) => (
      <Q.VStack>
        {on && <Q.Text>a</Q.Text>}
        <Q.Text>b</Q.Text>
      </Q.VStack>
    ),
    ['opacity', 'translate'],
  ],
  'row that makes way in a List': [
    (on) => (
      <Q.List>
        <Q.ForEach data={on ? [2, 3] : [1, 2, 3]}>{(row) => <Q.Text>{row}</Q.Text>}</Q.ForEach>
      </Q.List>
    ),
    ['opacity', 'translate'],
  ],
};

describe.each(PAINTERS)('with the %s painter, the compositor', (painter) => {
  function show(render, initial = false) {
    const state = {};
    function Scene() {
      const [value, set] = useState(initial);
      state.set = set;
      return <Q.ZStack modifiers={[atStart]}>{render(value, set)}</Q.ZStack>;
    }
    const mounted = mount(
      <Q.Host painter={painter} width={300} height={400}>
        <Scene />
      </Q.Host>,
    );
    const set = (value, animation = LONG, completion?) =>
      flushSync(() => Q.withAnimation(animation, () => state.set(value), completion));
    const byId = (id) => mounted.container.querySelector(`[data-testid="${id}"]`);
    return { ...mounted, set, byId };
  }

  test.each(Object.keys(CHANGES))('plays a change of %s with no script', async (name) => {
    const [render, properties] = CHANGES[name];
    const { set } = show(render);
    await nextFrame();
    set(true);
    await wait(0.1);
    expect(animatedProperties()).toEqual(properties);
    expect(await workDuring(0.2)).toEqual(NO_WORK);
    for (const { effect } of document.getAnimations()) {
      expect(effect.composite ?? 'replace').toBe('replace');
      expect(effect.getTiming().easing).toBe('linear');
    }
  });

  test.each(Object.keys(CHANGES))('ends a change of %s as if it had not moved', async (name) => {
    const [render] = CHANGES[name];
    const pixels = async ({ container }) => {
      const { at } = await pixelsOf(container.firstChild);
      return Array.from({ length: 6000 }, (_, index) =>
        at((index % 60) * 2, ~~(index / 60)),
      ).join();
    };
    const still = show(render, true);
    const expected = await pixels(still);
    still.unmount();

    const moved = show(render);
    await nextFrame();
    moved.set(true, linear(0.1));
    await wait(0.25);
    await expect.poll(() => document.getAnimations()).toEqual([]);
    expect((await pixels(moved)) === expected).toBe(true);
  });

  const presenting = (present) => (on, set) => (
    <Q.Text
      modifiers={[present(<Q.Text>b</Q.Text>, { isPresented: on, onDismiss: () => set(false) })]}
    >
      a
    </Q.Text>
  );
  const OWN_MOTIONS = {
    push: (on) => (
      <Q.NavigationStack path={on ? [1] : []} destination={() => <Q.Text>b</Q.Text>}>
        <Q.Text modifiers={[Q.navigationTitle('A')]}>a</Q.Text>
      </Q.NavigationStack>
    ),
    sheet: presenting(Q.sheet),
    cover: presenting(Q.fullScreenCover),
    popover: presenting(Q.popover),
    switch: (on) => <Q.Toggle label="a" value={on} />,
  };

  test.each(Object.keys(OWN_MOTIONS))(
    'plays a %s, there and back, with no frames',
    async (name) => {
      const { set } = show(OWN_MOTIONS[name]);
      await nextFrame();
      for (const value of [true, false]) {
        set(value, null);
        expect(document.getAnimations().length).toBeGreaterThan(0);
        expect((await workDuring(0.15)).frames).toBe(0);
        await expect.poll(() => document.getAnimations().length, { timeout: 3000 }).toBe(0);
      }
    },
  );

  test('plays a menu with no frames', async () => {
    const { container } = show(() => (
      <Q.Menu label="More">
        <Q.Button>Copy</Q.Button>
      </Q.Menu>
    ));
    flushSync(() => container.querySelector('button').click());
    await Promise.resolve();
    expect(document.getAnimations().length).toBeGreaterThan(0);
    expect((await workDuring(0.1)).frames).toBe(0);
  });

  test('plays a swipe with no frames, while the actions stay in place', async () => {
    const actions = <Q.Button modifiers={[Q.tint('#00f')]}>Flag</Q.Button>;
    const { container } = show(() => (
      <Q.List modifiers={[Q.listStyle('plain')]}>
        <Q.Text modifiers={[Q.swipeActions(actions)]}>a</Q.Text>
      </Q.List>
    ));
    await nextFrame();
    flushSync(() => container.querySelector('button').focus());
    expect(animatedProperties()).toEqual(['translate']);

    expect((await workDuring(0.05)).frames).toBe(0);
    const left = () => container.querySelector('button').getBoundingClientRect().left;
    const onTheWay = left();
    await expect.poll(() => document.getAnimations().length, { timeout: 3000 }).toBe(0);
    expect(onTheWay).toBeCloseTo(left(), 0);
  });

  test('keeps close to the curve', async () => {
    const { set, byId } = show((on) => (
      <Q.Text modifiers={[square(), Q.testID('box'), Q.offset({ x: on ? 200 : 0 })]} />
    ));
    await nextFrame();
    set(true, Q.Animation.spring({ response: 1, dampingFraction: 0.3 }));
    const [animation] = document.getAnimations();
    const [decay, swing] = [0.3 * 2 * Math.PI, 2 * Math.PI * Math.sqrt(1 - 0.09)];
    for (let time = 0; time < 3; time += 0.037) {
      animation.currentTime = time * 1000;
      const left =
        Math.exp(-decay * time) *
        (Math.cos(swing * time) + (decay / swing) * Math.sin(swing * time));
      expect(Math.abs(byId('box').getBoundingClientRect().x - 200 * (1 - left))).toBeLessThan(1);
    }
  });

  test('keeps position and velocity when it is interrupted, in one animation', async () => {
    const { set, byId } = show((x) => (
      <Q.Text modifiers={[square(), Q.testID('box'), Q.offset({ x: Number(x) })]} />
    ));
    const spring = Q.Animation.smooth({ duration: 6 });
    const xAt = (animation, time) => {
      const { startTime } = animation;
      animation.currentTime = time - startTime;
      const { x } = byId('box').getBoundingClientRect();
      animation.startTime = startTime;
      return x;
    };
    await nextFrame();
    set(2000, spring);
    await wait(0.3);
    const [first] = document.getAnimations();
    const times = Array.from({ length: 200 }, (_, index) => performance.now() + 10 * index);
    const before = times.map((time) => xAt(first, time));
    set(0, spring);
    const [second, ...others] = document.getAnimations();
    expect([first.playState, others]).toEqual(['idle', []]);
    const index = times.findIndex((time) => time >= second.startTime);
    for (const step of [index, index + 1]) {
      expect(Math.abs(xAt(second, times[step]) - before[step])).toBeLessThan(1.5);
    }
    expect(before[index + 1] - before[index]).toBeGreaterThan(3);
  });

  test('goes on undisturbed when something else changes', async () => {
    const { set } = show((count) => (
      <Q.VStack>
        <Q.ProgressView />
        <Q.Text modifiers={[Q.frame({ width: 50 })]}>{Number(count)}</Q.Text>
      </Q.VStack>
    ));
    await nextFrame();
    const animations = document.getAnimations();
    expect(animations).toHaveLength(8);
    set(1, null);
    await nextFrame();
    expect(document.getAnimations()).toEqual(animations);
    expect(animations.map(({ playState }) => playState)).toEqual(Array(8).fill('running'));
  });

  test('has a press land on what is seen, and frameOf tell where that is', async () => {
    const onTap = vi.fn();
    const { set, byId } = show((x) => (
      <Q.Text
        modifiers={[
          Q.frame({ width: 100, height: 20 }),
          Q.background('#f00'),
          Q.onTapGesture(onTap),
          Q.testID('box'),
          Q.offset({ x: Number(x) }),
        ]}
      />
    ));
    await nextFrame();
    // It leaps ahead, and then hardly moves.
    set(300, Q.Animation.timingCurve(0, 0.6, 0, 0.5, { duration: 1000 }));
    await wait(0.3);
    const { x } = byId('box').getBoundingClientRect();
    expect(x).toBeGreaterThan(20);
    expect(Math.abs(frameOf(byId('box')).x - x)).toBeLessThan(10);
    await clickAt(5, 10);
    await clickAt(295, 10);
    expect(onTap).not.toHaveBeenCalled();
    await clickAt(byId('box').getBoundingClientRect().x + 90, 10);
    await expect.poll(() => onTap.mock.calls.length).toBe(1);
  });

  test('plays the phases of a PhaseAnimator, and asks for no frames between them', async () => {
    show(() => (
      <Q.PhaseAnimator phases={[0, 50]} animation={() => LONG}>
        {(x) => <Q.Text modifiers={[Q.offset({ x })]}>a</Q.Text>}
      </Q.PhaseAnimator>
    ));
    await expect.poll(animatedProperties).toEqual(['translate']);
    expect(await workDuring(0.2)).toEqual(NO_WORK);
  });

  test.each(['push', 'sheet', 'spinner'])(
    'goes on with a %s while the main thread is blocked',
    async (name) => {
      needsProtocol('Page.startScreencast');
      const { set } = show(OWN_MOTIONS[name] ?? ((on) => on && <Q.ProgressView />));
      await commands.startScreencast();
      set(true, null);
      await nextFrame();
      const from = Date.now() + 30;
      while (Date.now() < from + 400);
      const pictures = await commands.stopScreencast(from, Date.now());
      expect(pictures).toBeGreaterThan(1);
    },
  );

  test('loops an endless animation, after its delay', async () => {
    const { set } = show((on) => <Q.Text modifiers={[Q.rotationEffect(on ? 360 : 0)]}>a</Q.Text>);
    await nextFrame();
    set(true, linear(0.5).repeatForever({ autoreverses: false }).delay(0.1));
    const timing = () => document.getAnimations().map(({ effect }) => effect.getTiming());
    await expect.poll(() => timing()[0].iterations).toBe(Infinity);
    expect(timing()).toHaveLength(1);
    expect(timing()[0].duration).toBeCloseTo(500);
    expect(await workDuring(0.6)).toEqual(NO_WORK);
  });

  test('cancels the animations of a view that goes, and of a Host that goes', async () => {
    const { set, unmount } = show((on) => !on && <Q.ProgressView />);
    const states = (animations) => [...new Set(animations.map(({ playState }) => playState))];
    const first = document.getAnimations();
    set(true, null);
    set(false, null);
    const second = document.getAnimations();
    expect([states(first), states(second)]).toEqual([['idle'], ['running']]);
    unmount();
    await nextFrame();
    expect(states(second)).toEqual(['idle']);
  });

  test('fades each shape by itself, as a still opacity does', async () => {
    const { set, container } = show((on) => (
      <Q.ZStack modifiers={[square('#f00'), Q.opacity(on ? 0 : 1)]}>
        <Q.Color color="#00f" />
      </Q.ZStack>
    ));
    await nextFrame();
    set(true, linear(10));
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = 5000;
    }
    const [red, green, blue] = (await pixelsOf(container.firstChild)).at(10, 10);
    expect([red, green, blue].map((part) => Math.round(part / 64))).toEqual([2, 1, 3]);
  });

  test('keeps what lies over a moving view in front of it', async () => {
    const { set, container } = show((on) => (
      <>
        <Q.Text modifiers={[square('#f00'), Q.offset({ x: on ? 100 : 0 })]} />
        <Q.Text modifiers={[square('#00f'), Q.offset({ x: 50 })]} />
      </>
    ));
    await nextFrame();
    set(true, linear(10));
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = 4000;
    }
    const { at } = await pixelsOf(container.firstChild);
    expect([at(5, 10), at(45, 10), at(55, 10)]).toEqual([
      [255, 255, 255],
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });

  test('leaves a view that grows to the main thread, and its neighbour in step with it', async () => {
    const { set, byId } = show((on) => (
      <Q.HStack spacing={0}>
        <Q.Color color="red" modifiers={[Q.testID('a'), Q.frame({ width: on ? 200 : 20 })]} />
        <Q.Text modifiers={[Q.testID('b')]}>b</Q.Text>
      </Q.HStack>
    ));
    await nextFrame();
    set(true, linear(4));
    await expect.poll(() => byId('a').getBoundingClientRect().width).toBeGreaterThan(25);
    expect(document.getAnimations()).toEqual([]);
    expect(byId('b').getBoundingClientRect().left).toBe(byId('a').getBoundingClientRect().right);
  });

  test('leaves what moves under a mask to the main thread', async () => {
    const { set, container } = show((on) => (
      <Q.Text
        modifiers={[
          Q.frame({ width: 200, height: 20 }),
          Q.background('#f00'),
          Q.mask(<Q.Rectangle modifiers={[Q.offset({ x: on ? 1000 : 0 })]} />),
        ]}
      />
    ));
    await nextFrame();
    set(true, LONG);
    const color = async () => (await pixelsOf(container.firstChild)).at(5, 10);
    await expect.poll(color, { timeout: 3000 }).toEqual([255, 255, 255]);
  });

  describe('rests while nobody can see', () => {
    function Swelling() {
      const [width, setWidth] = useState(10);
      const swell = () => Q.withAnimation(linear(0.5).repeatForever(), () => setWidth(50));
      return (
        <Q.Color color="red" modifiers={[Q.frame({ width, height: 10 }), Q.onAppear(swell)]} />
      );
    }
    const Repeaters = () => (
      <>
        <Swelling />
        <Q.TimelineView schedule="animation">
          {(date) => <Q.Text>{date.getTime()}</Q.Text>}
        </Q.TimelineView>
      </>
    );
    const isSwelling = async () => (await workDuring(0.1)).frames > 0;
    const isSpinning = () => document.getAnimations().length > 0;
    const PLACES = {
      'a Host that is hidden': { display: 'none' },
      'a Host below the fold': { marginTop: '3000px' },
    };

    test.each(Object.keys(PLACES))('%s', async (place) => {
      const { container } = show(() => (
        <>
          <Q.ProgressView />
          <Repeaters />
        </>
      ));
      const state = async () => [isSpinning(), await isSwelling()];
      await expect.poll(state).toEqual([true, true]);
      Object.assign(container.style, PLACES[place]);
      await expect.poll(state).toEqual([false, false]);
      container.style.cssText = '';
      await expect.poll(state).toEqual([true, true]);
    });

    test('a view that is scrolled away', async () => {
      const { container } = show(() => (
        <Q.ScrollView>
          <Repeaters />
          <Q.Color color="blue" modifiers={[Q.frame({ height: 2000 })]} />
        </Q.ScrollView>
      ));
      const scroller = container.querySelector('.quoin-scroller');
      await expect.poll(isSwelling).toBe(true);
      scroller.scrollTop = 500;
      await expect.poll(isSwelling).toBe(false);
      scroller.scrollTop = 0;
      await expect.poll(isSwelling).toBe(true);
    });
  });
});
