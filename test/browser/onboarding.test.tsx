import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as onboarding from '../../stories/recipes/46-onboarding.stories.tsx';
import { storyOf } from '../support/story.tsx';
import { PAINTERS } from '../support/views.tsx';
import { mount } from './support/page.ts';

const PATIENT = { timeout: 5000 };

test.each(PAINTERS)(
  'the animation on the last page of a sheet keeps playing (%s)',
  async (painter) => {
    const Story = storyOf(onboarding, 'Pages', { painter });
    mount(<Story />);
    const tile = page.getByRole('img', { name: 'A turning tile' });
    const goTo = (name) => page.getByRole('tab', { name }).click();
    await page.getByRole('button', { name: 'Take the tour' }).click();
    await goTo('Page 3');
    await expect.element(tile, PATIENT).toBeVisible();
    const element = tile.element();
    const [motion] = element.getAnimations();
    const before = motion.currentTime;

    await goTo('Page 1');
    await expect.poll(() => element.isConnected, PATIENT).toBe(false);
    await goTo('Page 3');
    await expect.element(tile, PATIENT).toBeVisible();
    expect(tile.element().getAnimations()).toEqual([motion]);
    expect(motion.playState).toBe('running');
    expect(motion.currentTime).toBeGreaterThan(before);

    await page.getByRole('button', { name: 'Start' }).click();
    await expect.element(page.getByRole('dialog'), PATIENT).not.toBeInTheDocument();
  },
  30_000,
);
