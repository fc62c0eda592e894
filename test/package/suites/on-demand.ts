import { cp } from 'node:fs/promises';
import path from 'node:path';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { apps, build } from '../support/apps.ts';
import { open, see, serve } from '../support/browser.ts';
import { CHECKOUT, OWN_FONT } from '../support/install.ts';

async function openView(view, settings = {}, prepare = async () => {}) {
  await cp(
    path.join(CHECKOUT, OWN_FONT),
    path.join(await apps.tarball, 'on-demand/public/own.woff2'),
  );
  const url = await serve((await build('tarball', 'on-demand')).dist);
  const opened = await open('about:blank');
  await prepare(opened.page);
  await opened.page.goto(`${url}?${new URLSearchParams({ view, ...settings })}`);
  return opened;
}

/** Keeps some files from a page, until `release` is called. */
function holding(files) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const requests = [];
  const prepare = (page) =>
    page.route(files, async (route) => {
      requests.push(route.request().url());
      await released;
      await route.continue();
    });
  return { prepare, release, requests };
}

async function pictureOf(page) {
  await page.locator('.quoin-text').first().waitFor();
  await page.waitForLoadState('networkidle');
  return PNG.sync.read(await page.screenshot());
}

describe('code that a page downloads when it needs it', () => {
  test.each([
    ['line breaks', /line-breaker/],
    ['right to left', /bidi-algorithm/],
    ['a colour space', /color-spaces/],
    ['a gradient', /canvas-drawing/],
    ['a light weight', /inter-latin-light/],
    ['a renderer', /rendered-text/],
    ['an own font', /own\.woff2/],
    ['an own font, underlined', /read-faces/],
    ['an own font that lacks a sign', /inter-latin/],
  ])(
    '%s: the fallback stays until %s has come, and the frame is then that of a page that has all',
    async (view, files) => {
      const held = holding(files);
      // The time for which a Host waits is limited, and a busy machine must not use it up.
      const { page, problems } = await openView(view, {}, async (each) => {
        await each.addInitScript(() => {
          const { setTimeout } = window;
          window.setTimeout = (work, delay) => setTimeout(work, delay >= 1000 ? 100_000 : delay);
        });
        await held.prepare(each);
      });
      await expect.poll(() => held.requests.length, { timeout: 30_000 }).toBeGreaterThan(0);
      await page.waitForTimeout(100);
      expect(await page.locator('body').innerText()).toBe('Loading');
      held.release();
      const shown = await pictureOf(page);
      const whole = (await openView(view, { isReady: 'yes' })).page;
      const wanted = await pictureOf(whole);
      expect(pixelmatch(shown.data, wanted.data, null, shown.width, shown.height)).toBe(0);
      expect(await page.evaluate(() => window.heights)).toEqual(
        await whole.evaluate(() => window.heights),
      );
      expect(problems).toEqual([]);
    },
  );

  test('a later frame waits too, and the last one stays meanwhile', async () => {
    const held = holding(/line-breaker/);
    const { page } = await openView('line breaks', { isLate: 'yes' }, held.prepare);
    await page.getByText('Show').click();
    await expect.poll(() => held.requests.length).toBe(1);
    expect(await page.locator('body').innerText()).toContain('Show');
    held.release();
    await page.getByText('seven').waitFor();
  });

  test('if it does not come, that is reported and the text is still shown', async () => {
    const failing = (page) => page.route(/line-breaker/, (route) => route.fulfill({ status: 503 }));
    const { page, problems } = await openView('line breaks', {}, failing);
    await see(page, 'one/two/three/four/five/six/seven');
    expect(problems.join()).toContain('the code for breaking lines did not load');
  });
});
