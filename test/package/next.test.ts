import { rm } from 'node:fs/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { open, see, startServer } from './support/browser.ts';
import { folder, install, pack, pinned } from './support/install.ts';
import { runTool } from './support/run.ts';

/** Next tells webpack that browsers lack async functions, which HarfBuzz's loader needs. */
const AWAIT_NOTE =
  /.*Compiled with warnings.*\s+.*harfbuzzjs.*\n.*topLevelAwait.*(\n.+)+\s+Import trace.*(\n.+)+/;

let app;
beforeAll(async () => {
  const react = ['react', 'react-dom'].map(pinned);
  app = await install('next', 'next-app', [await pack(), 'next@16', ...react]);
});
afterAll(() => rm(folder, { recursive: true, force: true }));

async function checkApp(command) {
  const address = ['--hostname', '127.0.0.1', '--port', '0'];
  const { url, warnings } = await startServer(app, 'next', command, ...address);
  for (const painter of ['dom', 'canvas']) {
    const { page, problems, responses } = await open(`${url}/${painter}`);
    expect(await responses[0].text()).toContain('<p>Loading</p>');
    await see(page, '12 laps');
    expect(await page.getByText('Loading').count()).toBe(0);
    expect(await page.locator('canvas').count()).toBe(painter === 'canvas' ? 1 : 0);

    const harfBuzz = page.waitForResponse(async (response) =>
      (await response.text()).includes('hb_shape'),
    );
    await page.getByRole('button', { name: 'Add a lap' }).click();
    await see(page, '13 laps');
    await harfBuzz;
    await see(page, 'Well done');

    await page.getByRole('button', { name: 'Home' }).click();
    await see(page, 'From the server');
    await page.reload();
    await see(page, 'From the server');
    expect(problems).toEqual([]);
  }
  expect(warnings).toEqual([]);
}

describe('a Next.js app renders on the server, hydrates in silence and responds', () => {
  test.each(['--turbopack', '--webpack'])('after next build %s', async (bundler) => {
    const { stderr } = await runTool(app, 'next', 'build', bundler);
    expect(stderr.replace(AWAIT_NOTE, '').trim()).toBe('');
    await checkApp('start');
  });

  // Only React's development build reports every mismatch.
  test('under next dev', () => checkApp('dev'));
});
