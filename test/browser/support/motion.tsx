import * as Q from 'quoin';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { vi } from 'vitest';
import { mount } from './page.ts';

export const wait = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
export const linear = (duration) => Q.Animation.linear({ duration });
export const LONG = linear(8);
export const square = (color = '#f00') => [Q.frame({ width: 20, height: 20 }), Q.background(color)];
const atStart = Q.frame({ width: 300, height: 400, alignment: 'topLeading' });

/** Counts the frames that are asked for, and the changes to the page, over some time. */
export async function workDuring(seconds) {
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
export const NO_WORK = { frames: 0, changes: 0 };

const propertiesOf = ({ effect }) =>
  Object.keys(effect.getKeyframes()[0]).filter((name) => !/offset|easing|composite/i.test(name));
export const animatedProperties = () =>
  [...new Set(document.getAnimations().flatMap(propertiesOf))].sort();

/** Shows a view for a piece of state, which `set` changes with an animation. */
export function showWith(painter, render, initial = false) {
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
