import { describe, expect, test } from 'vitest';
import { build } from '../support/apps.ts';
import { open, see, serve } from '../support/browser.ts';

/** Opens a page whose server answers 503 for some files, until `recover` is called. */
async function openFailing(files) {
  const url = await serve((await build('tarball', 'scenes')).dist);
  const { page } = await open('about:blank');
  const network = { isDown: true, requests: 0, recover: () => (network.isDown = false) };
  await page.route(files, (route) => {
    network.requests++;
    return network.isDown ? route.fulfill({ status: 503 }) : route.continue();
  });
  await page.goto(`${url}?recovering`);
  return { page, network };
}

/** Those of the monospaced font are the only letters that are all as wide. */
const hasMonospacedFont = (page) =>
  page.evaluate(() => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    return [...document.fonts].some(({ family }) => {
      context.font = `20px ${family}`;
      return context.measureText('i').width === context.measureText('m').width;
    });
  });

describe('a bad network', () => {
  test.each([/yoga-wasm/, /inter-latin\.woff/])(
    'a Host that mounts anew asks again for %s, once',
    async (files) => {
      const { page, network } = await openFailing(files);
      await page.getByText('Try again').click();
      await expect.poll(() => network.requests).toBe(2);
      await see(page, 'Try again');
      await page.waitForLoadState('networkidle');
      network.recover();
      await page.getByText('Try again').click();
      await see(page, 'Loaded');
      expect(network.requests).toBe(3);
    },
  );

  test.each([
    [
      'the browser is back online',
      (page) => page.evaluate(() => dispatchEvent(new Event('online'))),
    ],
    ['it is next needed', (page) => page.getByText('Larger').click()],
  ])('a bundled font is fetched again when %s', async (_, prompt) => {
    const { page, network } = await openFailing(/mono/);
    await see(page, 'Loaded');
    await page.evaluate(() => window.ready());
    expect([network.requests > 0, await hasMonospacedFont(page)]).toEqual([true, false]);
    network.recover();
    await prompt(page);
    await expect.poll(() => hasMonospacedFont(page), { timeout: 30_000 }).toBe(true);
  });
});
