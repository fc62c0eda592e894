import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { PAINTERS, range } from '../support/views.tsx';
import {
  animatedProperties,
  linear,
  LONG,
  NO_WORK,
  showWith,
  square,
  wait,
  workDuring,
} from './support/motion.tsx';
import { clickAt, nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();

describe.each(PAINTERS)('with the %s painter, motion', (painter) => {
  const show = (...scene) => showWith(painter, ...scene);

  test('keeps close to the curve', async () => {
    const { set, byId } = show((on) => (
      <Q.Text modifiers={[square(), Q.testID('box'), Q.offset({ x: on ? 200 : 0 })]} />
    ));
    await nextFrame();
    set(true, Q.Animation.spring({ response: 1, dampingFraction: 0.3 }));
    const [animation] = document.getAnimations();
    animation.pause();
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
    const { set } = show((x) => (
      <Q.Text modifiers={[square(), Q.testID('box'), Q.offset({ x: Number(x) })]} />
    ));
    const spring = Q.Animation.smooth({ duration: 6 });
    /** Reads the keyframes, since a running animation's own time does not hold still. */
    const pathOf = ({ effect, startTime }, restsAt) => {
      const { duration } = effect.getTiming();
      const points = effect.getKeyframes().map(({ offset, transform }) => ({
        time: startTime + offset * duration,
        x: restsAt + new DOMMatrix(transform).e,
      }));
      return (time) => {
        const next = points.findIndex((point) => point.time > time);
        const [from, to] = [points[next - 1], points[next]];
        return from.x + ((to.x - from.x) * (time - from.time)) / (to.time - from.time);
      };
    };
    await nextFrame();
    set(2000, spring);
    await wait(0.3);
    const [first] = document.getAnimations();
    const before = pathOf(first, 2000);
    set(0, spring);
    const [second, ...others] = document.getAnimations();
    expect([first.playState, others]).toEqual(['idle', []]);
    const [after, start] = [pathOf(second, 0), second.startTime + 1];
    for (const time of [start, start + 20])
      expect(Math.abs(after(time) - before(time))).toBeLessThan(1.5);
    expect(after(start + 20) - after(start)).toBeGreaterThan(5);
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
    await expect.poll(animatedProperties).toEqual(['transform']);
    expect(await workDuring(0.2)).toEqual(NO_WORK);
  });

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

  test('of many spinners in a long stack leaves the main thread at rest', async () => {
    show(() => (
      <Q.ScrollView>
        <Q.VStack>
          {range(0, 160).map((row) =>
            row % 16 === 0 ? <Q.ProgressView key={row} /> : <Q.Text key={row}>{row}</Q.Text>,
          )}
        </Q.VStack>
      </Q.ScrollView>
    ));
    await expect.poll(() => document.getAnimations().length, { timeout: 5000 }).toBeGreaterThan(0);
    await expect.poll(() => workDuring(0.3), { timeout: 5000 }).toEqual(NO_WORK);
  });

  test('leaves neighbours that move alike their own transforms', async () => {
    const { set, byId } = show((on) => (
      <Q.VStack alignment="leading" modifiers={[Q.offset({ x: on ? 100 : 0 })]}>
        <Q.Text
          modifiers={[square(), Q.testID('large'), Q.scaleEffect(2, { anchor: 'topLeading' })]}
        />
        <Q.Text modifiers={[square(), Q.testID('small')]} />
      </Q.VStack>
    ));
    await nextFrame();
    set(true);
    expect(
      ['large', 'small'].map((id) => Math.round(byId(id).getBoundingClientRect().width)),
    ).toEqual([40, 20]);
  });

  test('leaves no animation behind once it is at rest', async () => {
    const { set } = show((on) => <Q.Text modifiers={[square(), Q.offset({ x: on ? 200 : 0 })]} />);
    await nextFrame();
    set(true, Q.Animation.linear({ duration: 0.2 }));
    const [animation] = document.getAnimations();
    // The canvas painter paints anew at rest, which cancels it.
    await (painter === 'dom' ? animation.finished : animation.finished.catch(() => undefined));
    await vi.waitFor(() => expect(document.getAnimations()).toEqual([]));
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
