import * as Q from 'quoin';
import { flushSync } from 'react-dom';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { PAINTERS } from '../support/views.tsx';
import { needsProtocol } from './support/engine.ts';
import {
  animatedProperties,
  linear,
  NO_WORK,
  showWith,
  square,
  wait,
  workDuring,
} from './support/motion.tsx';
import { nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();

/** Each is a view before and after a change, and what the browser is then given to animate. */
const CHANGES = {
  offset: [(on) => <Q.Text modifiers={[Q.offset({ x: on ? 90 : 0 })]}>a</Q.Text>, ['transform']],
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
    ['transform'],
  ],
  transition: [
    (on) =>
      !on && (
        <Q.Text modifiers={[Q.transition(Q.Transition.slide.combined(Q.Transition.scale()))]}>
          a
        </Q.Text>
      ),
    ['transform'],
  ],
  'row that makes way in a stack': [
    (on) => (
      <Q.VStack>
        {on && <Q.Text>a</Q.Text>}
        <Q.Text>b</Q.Text>
      </Q.VStack>
    ),
    ['opacity', 'transform'],
  ],
  'row that makes way in a List': [
    (on) => (
      <Q.List>
        <Q.ForEach data={on ? [2, 3] : [1, 2, 3]}>{(row) => <Q.Text>{row}</Q.Text>}</Q.ForEach>
      </Q.List>
    ),
    ['opacity', 'transform'],
  ],
};

describe.each(PAINTERS)('with the %s painter, the compositor', (painter) => {
  const show = (...scene) => showWith(painter, ...scene);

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
    // WebKit's picture may still show the animation of the test before.
    await wait(0.25);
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
    expect(animatedProperties()).toEqual(['transform']);

    expect((await workDuring(0.05)).frames).toBe(0);
    const left = () => container.querySelector('button').getBoundingClientRect().left;
    const onTheWay = left();
    await expect.poll(() => document.getAnimations().length, { timeout: 3000 }).toBe(0);
    expect(onTheWay).toBeCloseTo(left(), 0);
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
});
