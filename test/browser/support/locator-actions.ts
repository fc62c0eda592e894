// What Playwright does for a locator in Chromium, for the other engines.
import { vi } from 'vitest';
import { commands, locators, userEvent } from 'vitest/browser';
import { middleOf } from './find.ts';
import { nextFrame } from './page.ts';

/** On a busy machine an animation may not advance from one frame to the next, and then go on. */
const isOnItsWay = (element) =>
  element
    .getRootNode()
    .getAnimations()
    .some(
      ({ effect, playState }) =>
        playState === 'running' &&
        effect.target?.contains(element) &&
        effect.getComputedTiming().endTime < 2000,
    );

/** Waits until the element is enabled, in sight and still, and gives its middle. */
const pointOn = (locator) =>
  vi.waitFor(
    async () => {
      const element = locator.element();
      if (element.matches(':disabled')) throw new Error(`${locator.selector} is disabled`);
      const point = middleOf(element);
      await nextFrame();
      if (String(middleOf(element)) !== String(point) || isOnItsWay(element))
        throw new Error(`${locator.selector} moves`);
      if (element.contains(element.getRootNode().elementFromPoint(...point))) return point;
      element.scrollIntoView({ block: 'center', inline: 'nearest' });
      throw new Error(`${locator.selector} is covered or out of sight`);
    },
    { timeout: 10_000, interval: 10 },
  );

export const addLocatorActions = () =>
  locators.extend({
    async click({ modifiers = [] } = {}) {
      const point = await pointOn(this);
      for (const key of modifiers) await commands.keyboard('down', key);
      await commands.mouse('click', ...point);
      for (const key of modifiers) await commands.keyboard('up', key);
    },
    async dblClick() {
      await commands.mouse('dblclick', ...(await pointOn(this)));
    },
    async fill(text) {
      await pointOn(this);
      this.element().focus();
      this.element().select();
      await userEvent.keyboard(text || '{Delete}');
    },
  });
