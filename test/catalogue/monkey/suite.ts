import { createHash } from 'node:crypto';
import { afterAll, describe, expect, test } from 'vitest';
import { runs } from '../../support/runs.ts';
import { DESKTOP, loadStory, newPage, switchStory } from '../support/browser.ts';
import { STORY_IDS } from '../support/stories.ts';
import { runMonkey } from './monkey.ts';
import { randomSteps } from './steps.ts';

export const APPS = ['demo--app', 'mail--app'];
const CONTROLS = '#storybook-root :is(button, a, input, textarea, [tabindex])';

/** Each story has steps of its own, whichever others are run. */
export function stepsFor(name, count) {
  const { seed, numRuns } = runs(count);
  return randomSteps(
    createHash('sha256').update(`${seed} ${name}`).digest().readInt32BE(),
    numRuns,
  );
}

export function report(name, { fault, taken }) {
  const { seed, numRuns: factor } = runs(1);
  return [
    fault,
    ...taken.map((step, index) => `${String(index + 1).padStart(4)}. ${step}`),
    `Replay: VITE_SEED=${seed} VITE_RUNS=${factor} npm run test:catalogue -- -t '${name}$'`,
  ].join('\n');
}

export async function expectNoFault(tab, name, count) {
  const result = await runMonkey(tab, stepsFor(name, count));
  if (result.fault) expect.fail(report(name, result));
  return result.taken;
}

/** The monkey in every story but the apps. Each painter has a file of its own, so that the two can run at once. */
export function describeMonkey(painter) {
  describe(painter, () => {
    // The stories share a page, as they do for a visitor, until one of them fails.
    let shared;
    afterAll(() => shared?.close());

    test.for(STORY_IDS.filter((id) => !APPS.includes(id)))('%s', async (id, { onTestFailed }) => {
      onTestFailed(async () => {
        await shared.close();
        shared = undefined;
      });
      if (shared) {
        await shared.page.setViewportSize(DESKTOP);
        await switchStory(shared.page, id);
      } else {
        shared = await newPage();
        await loadStory(shared.page, id, { painter });
      }
      const hasControls = (await shared.page.locator(CONTROLS).count()) > 0;
      await expectNoFault(shared, `${painter} ${id}`, hasControls ? 10 : 3);
    });
  });
}
