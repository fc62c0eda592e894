import axe from 'axe-core';
import { isExportStory } from 'storybook/internal/csf';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ready } from 'quoin';
import { storyOf } from '../support/story.tsx';
import { PAINTERS } from '../support/views.tsx';
import { devTools, isChromium } from './support/engine.ts';
import { mount } from './support/page.ts';

const FILES = Object.values(import.meta.glob('../../stories/**/*.stories.tsx', { eager: true }));
const WITH_CONTROLS = FILES.filter((file) =>
  /^(Controls|Structure|Presentation|Look|Mail)\b/.test(file.default.title),
);

const prefer = async (value) =>
  isChromium &&
  devTools('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-contrast', value }] });

// Apple's standard colours miss WCAG's contrast: blue on white is 3.5 to 1. Only
// Chromium can be made to ask for more, so only there is it checked.
beforeAll(() => prefer('more').then(ready));
afterAll(() => prefer(''));

describe.each(WITH_CONTROLS.map((file) => [file.default.title, file]))('%s', (_, stories) => {
  const names = Object.keys(stories).filter(
    (name) => name !== 'default' && isExportStory(name, stories.default),
  );

  test.each(names)('axe finds nothing in %s', async (name) => {
    // Over a canvas the text is unseen, so only the DOM painter's colours can be checked.
    for (const [painter, colorScheme] of [
      ...PAINTERS.map((each) => [each, 'light']),
      ...(isChromium ? [['dom', 'dark']] : []),
    ]) {
      const Story = storyOf(stories, name, { painter, colorScheme });
      const { container, unmount } = mount(<Story />);
      await ready();
      const { violations, passes } = await axe.run(container, {
        rules: { 'color-contrast': { enabled: isChromium } },
      });
      unmount();
      const found = violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].failureSummary} ${nodes[0].html.slice(0, 120)}`,
      );
      expect(found, `${painter}, ${colorScheme}`).toEqual([]);
      expect(passes.length).toBeGreaterThan(0);
    }
  });
});
