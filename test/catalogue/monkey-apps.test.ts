import { describe, expect, test } from 'vitest';
import { APPS, expectNoFault } from './monkey/suite.ts';
import { openStory } from './support/browser.ts';
import { PAINTERS } from './support/stories.ts';

describe.each(PAINTERS)('%s', (painter) => {
  test.each(APPS)('%s', async (id) => {
    const tab = await openStory(id, { painter });
    // Mail has placeholders at first, and a replay must start from the same screen.
    await tab.page.getByText('Checking for Mail…').waitFor({ state: 'detached' });
    const taken = await expectNoFault(tab, `${painter} ${id}`, 300);
    // It must have got about, and not only pressed one screen's background.
    const controls = new Set(taken.map((step) => /\w+ “[^”]*”(?= at)/.exec(step)?.[0]));
    expect(controls.size).toBeGreaterThan(10);
  });
});
