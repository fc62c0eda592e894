import { expect } from 'vitest';
import { page } from 'vitest/browser';
import { zoomOf } from '../../../renderer/paint/viewport.ts';
import { clickAt } from './page.ts';

export const byRole = (role, name) => page.getByRole(role, { name, exact: true });
export const find = (role, name) => byRole(role, name).query();
export const findText = (text) => page.getByText(text, { exact: true }).query();
export const scrollerIn = (container) => container.querySelector('.quoin-scroller');

export const hasFocus = (role, name) =>
  expect.poll(() => document.activeElement === find(role, name)).toBe(true);
export const isGone = (role, name?) => expect.poll(() => find(role, name)).toBeNull();

export function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  // Where this property is missing, boxes leave CSS zoom out.
  const zoom = 'currentCSSZoom' in element ? 1 : zoomOf(element);
  return [(x + width / 2) * zoom, (y + height / 2) * zoom];
}

/** Clicks with the real mouse, and scrolls nothing into view first. */
export const click = (element) => clickAt(...middleOf(element));

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
