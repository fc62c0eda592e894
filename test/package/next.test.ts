import { cp, rename, rm } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writeExamples } from '../support/routing-guide.ts';
import { freePort, open, see, startNode, startServer } from './support/browser.ts';
import { folder, install, JEST, pack, pinned } from './support/install.ts';
import { runTool } from './support/run.ts';

let app;
beforeAll(async () => {
  const react = ['react', 'react-dom', '@napi-rs/canvas'].map(pinned);
  app = await install('next', 'next-app', [await pack(), 'next@16', ...react, ...JEST]);
  await writeExamples(app, /^app\//);
});
afterAll(() => rm(folder, { recursive: true, force: true }));

async function checkClientComponents(url) {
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
}

async function checkPictures(url) {
  for (const route of ['card', 'api/card']) {
    const response = await fetch(`${url}/${route}?title=Hello`);
    expect(response.headers.get('Content-Type'), route).toBe('image/png');
    const { width, height, data } = PNG.sync.read(Buffer.from(await response.arrayBuffer()));
    expect([width, height]).toEqual([1200, 630]);
    if (route === 'card') expect([...data.subarray(0, 4)]).toEqual([255, 0, 0, 255]);
  }
}

const takenOver = (page) =>
  page.locator('[data-quoin-part]').first().waitFor({ state: 'detached' });

async function checkServerComponents(url) {
  const { page, problems, responses } = await open(`${url}/landing`);
  expect(await responses[0].text()).toMatch(
    /<h1.*Made on the server.*With an icon.*Row 29.*<a[^>]* href="\/notes"/s,
  );
  await takenOver(page);
  await see(page, 'Row 29');
  expect(problems).toEqual([]);
}

async function checkStack(url) {
  const { page, problems, responses } = await open(`${url}/recipes/laksa`);
  expect(await responses[0].text()).toContain('Serves four.</div>');
  await takenOver(page);
  await page.getByRole('button', { name: 'Back' }).click();
  await page.waitForURL('**/recipes');
  await expect.poll(() => page.getByText('Serves four.').count(), { timeout: 30_000 }).toBe(0);
  await page.getByRole('link', { name: 'Laksa' }).press('Enter');
  await page.waitForURL('**/recipes/laksa');
  await see(page, 'Serves four.');
  expect(problems).toEqual([]);
}

async function checkSplitView(url) {
  const { page, problems, responses } = await open(`${url}/notes/tides`);
  expect(await responses[0].text()).toMatch(
    /<h2>All about tides.*<p>Fetching comments.*<p>No comments/s,
  );
  await takenOver(page);
  await page.setViewportSize({ width: 1000, height: 600 });
  await see(page, 'No comments');
  // The page that is on its way must not blank the one that is shown.
  await page.evaluate(() => {
    const look = () => {
      window.wasBlank ||= !document.body.innerText.includes('All about');
      requestAnimationFrame(look);
    };
    look();
  });
  await page.getByRole('link', { name: 'winds' }).click();
  await see(page, 'All about winds');
  await page.goBack();
  await see(page, 'All about tides');
  expect(await page.evaluate(() => window.wasBlank)).toBe(false);
  expect(problems).toEqual([]);
}

async function checkApp({ url, warnings }) {
  for (const check of [
    checkClientComponents,
    checkPictures,
    checkServerComponents,
    checkStack,
    checkSplitView,
  ])
    await check(url);
  expect(warnings).toEqual([]);
}

/** A server that is moved out of the app finds only the packages that the build has traced. */
async function startStandalone(name) {
  const alone = `${folder}/${name}`;
  await rename(`${app}/.next/standalone`, alone);
  await cp(`${app}/.next/static`, `${alone}/.next/static`, { recursive: true });
  return startNode(alone, 'server.js', { HOSTNAME: '127.0.0.1', PORT: String(await freePort()) });
}

describe('a Next.js app renders on the server, hydrates in silence and responds', () => {
  test.each(['turbopack', 'webpack'])('as a standalone build by %s', async (bundler) => {
    const { stderr } = await runTool(app, 'next', 'build', `--${bundler}`);
    expect(stderr.trim()).toBe('');
    await checkApp(await startStandalone(bundler));
  });

  // Only React's development build reports every mismatch.
  test('under next dev', async () =>
    checkApp(await startServer(app, 'next', 'dev', '--hostname', '127.0.0.1', '--port', '0')));
});

test('next/jest runs tests of views', async () => {
  await cp(new URL('jest-app/counter.test.jsx', import.meta.url), `${app}/counter.test.jsx`);
  const { stdout } = await runTool(app, 'jest', '--json');
  expect(JSON.parse(stdout).numPassedTests).toBe(4);
});
