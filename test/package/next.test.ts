import { cp, rm } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { open, see, startServer } from './support/browser.ts';
import { folder, install, JEST, pack, pinned } from './support/install.ts';
import { runTool } from './support/run.ts';

let app;
beforeAll(async () => {
  const react = ['react', 'react-dom', '@napi-rs/canvas'].map(pinned);
  app = await install('next', 'next-app', [await pack(), 'next@16', ...react, ...JEST]);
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
  for (const route of ['card', 'api/card']) {
    const response = await fetch(`${url}/${route}?title=Hello`);
    expect(response.headers.get('Content-Type'), route).toBe('image/png');
    expect(PNG.sync.read(Buffer.from(await response.arrayBuffer()))).toMatchObject({
      width: 1200,
      height: 630,
    });
  }
  expect(warnings).toEqual([]);
}

describe('a Next.js app renders on the server, hydrates in silence and responds', () => {
  test.each(['--turbopack', '--webpack'])('after next build %s', async (bundler) => {
    const { stderr } = await runTool(app, 'next', 'build', bundler);
    expect(stderr.trim()).toBe('');
    await checkApp('start');
  });

  // Only React's development build reports every mismatch.
  test('under next dev', () => checkApp('dev'));
});

test('next/jest runs tests of views', async () => {
  await cp(new URL('jest-app/counter.test.jsx', import.meta.url), `${app}/counter.test.jsx`);
  const { stdout } = await runTool(app, 'jest', '--json');
  expect(JSON.parse(stdout).numPassedTests).toBe(4);
});
