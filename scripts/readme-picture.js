// Runs the README's example in Chromium, light and dark, and saves it as the README's picture.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { createServer, runnerImport } from 'vite';

const inProject = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

const PAGE = `<!doctype html>
<style>
  main { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; width: 720px }
  section { border-radius: 20px; background: light-dark(#f2f2f7, #1c1c1e) }
</style>
<main>
  <section style="color-scheme: light"></section>
  <section style="color-scheme: dark"></section>
</main>
<script type="module">
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  import App from './app.tsx';
  for (const section of document.querySelectorAll('section')) {
    createRoot(section).render(createElement(App));
  }
</script>`;

const example = /```tsx\n(.*?)```/s.exec(await readFile(inProject('README.md'), 'utf8'))?.[1];
if (!example) throw new Error('README.md has no tsx example to take a picture of.');

// Node 20 cannot import TypeScript by itself.
const { launchOptions } = (await runnerImport(inProject('test/support/chromium.ts'))).module;
const browser = await chromium.launch(launchOptions());
// Inside the project, so that the example finds React.
const root = await mkdtemp(inProject('.readme-'));
let server;
try {
  await writeFile(`${root}/index.html`, PAGE);
  await writeFile(`${root}/app.tsx`, example);
  const configFile = inProject('.storybook/vite.config.ts');
  server = await createServer({ root, configFile, cacheDir: `${root}/cache` });
  await server.listen();
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  page.on('pageerror', console.error);
  await page.goto(server.resolvedUrls.local[0]);
  for (const section of await page.locator('section').all()) {
    await section.getByRole('button').first().waitFor();
  }
  const path = inProject('docs/images/example.png');
  await page.locator('main').screenshot({ path, omitBackground: true });
} finally {
  await Promise.all([browser.close(), server?.close()]);
  await rm(root, { recursive: true });
}
