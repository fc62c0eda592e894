import { readFile, writeFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { apps, build } from '../support/apps.ts';
import { open, see, serve, startVite } from '../support/browser.ts';
import { run } from '../support/run.ts';

const serveBuild = async (root, headers) => serve((await build('tarball', root)).dist, headers);
const policy = (scripts) => ({
  'Content-Security-Policy': `script-src ${scripts}; connect-src 'self'`,
});
const STRICT = policy(`'self' 'wasm-unsafe-eval'`);

/** The heavy libraries among a page's downloads, known by strings that minifying leaves alone. */
async function librariesIn(responses) {
  const marks = { HarfBuzz: 'hb_shape', 'opentype.js': 'Unsupported OpenType', WOFF2: /brotli/i };
  const code = (await Promise.all(responses.map((response) => response.text()))).join();
  return Object.keys(marks).filter((name) => code.match(marks[name]));
}

describe('a content security policy', () => {
  test.each(['dom', 'canvas'])(
    'that allows WebAssembly lets the %s painter work',
    async (painter) => {
      const { page, problems } = await open(`${await serveBuild('.', STRICT)}?painter=${painter}`);
      await see(page, 'Tea');
      expect(problems).toEqual([]);
    },
  );

  test('that does not gets an error that names the directive', async () => {
    const { problems } = await open(await serveBuild('.', policy(`'self'`)));
    await expect
      .poll(() => problems.join(), { timeout: 30_000 })
      .toContain(`Add 'wasm-unsafe-eval' to the script-src directive`);
  });
});

describe('loading', () => {
  test('five Hosts mounted cold in one tick load Yoga and each font once', async () => {
    const { page, problems } = await open(`${await serveBuild('scenes')}?five-hosts`, () => {
      const { instantiate } = WebAssembly;
      window.instances = 0;
      WebAssembly.instantiate = (...args) => (window.instances++, instantiate(...args));
    });
    for (const number of [1, 2, 3, 4, 5]) await see(page, `Host ${number}`);
    await page.evaluate(() => window.ready());
    expect(await page.evaluate(() => window.instances)).toBe(1);
    // Inter in its usual and its light weights, each also with tabular digits, and the monospaced font.
    const families = await page.evaluate(() => [...document.fonts].map((face) => face.family));
    expect([families.length, new Set(families).size]).toEqual([5, 5]);
    expect(problems).toEqual([]);
  });

  test('a page of plain text downloads no HarfBuzz, opentype.js or WOFF2 decoder', async () => {
    const { page, responses } = await open(await serveBuild('.'));
    await see(page, 'Tea');
    await page.waitForLoadState('networkidle');
    expect(await librariesIn(responses)).toEqual([]);
  });

  test.each([
    ['vite', async () => (await startVite(await apps.tarball)).url],
    ['vite build', () => serveBuild('.', STRICT)],
  ])('HarfBuzz works in a page from %s', async (_, start) => {
    // Without FontFace, Quoin shapes all text with HarfBuzz.
    const { page, problems, responses } = await open(await start(), () => delete window.FontFace);
    await see(page, 'Tea');
    expect(await librariesIn(responses)).toContain('HarfBuzz');
    expect(problems).toEqual([]);
  });

  test('hydration is silent, and the views replace the fallback', async () => {
    const app = await apps.tarball;
    const { html } = JSON.parse((await run(app, 'node', 'server.js')).stdout);
    const template = await readFile(`${app}/index.html`, 'utf8');
    const filled = template.replace('"root">', `"root">${html}`).replace('main.jsx', 'hydrate.js');
    await writeFile(`${app}/hydrate.html`, filled);
    // Only React's development build reports every mismatch.
    const { page, problems } = await open(`${(await startVite(app)).url}hydrate.html`);
    await see(page, 'Hello');
    expect(await page.getByText('Loading').count()).toBe(0);
    expect(problems).toEqual([]);
  });
});
