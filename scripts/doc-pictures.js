// Takes the pictures in docs/images from their stories. Names on the command line pick some.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { createServer, runnerImport } from 'vite';

const inProject = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

const layout = (story) => ({ file: 'how-layout-works', story, width: 680 });

const PICTURES = {
  demo: { file: 'demo/demo', story: 'Showcase', width: 920, height: 530 },
  'layout-proposals': layout('Proposals'),
  'layout-order': layout('Order'),
  'layout-stacks': layout('Stacks'),
  'layout-guides': layout('Guides'),
  inspector: { file: 'host/host', story: 'Inspect', width: 620, height: 260, pointAt: 'Tomorrow' },
};

const PAGE = `<!doctype html>
<body style="margin: 0; --page-height: 0">
<script type="module">
  import { composeStory } from '@storybook/react-vite';
  import { createElement } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import { ready } from 'quoin';
  import preview from '../.storybook/preview.ts';

  const query = new URLSearchParams(location.search);
  const stories = await import(/* @vite-ignore */ '/@fs' + query.get('path'));
  const Story = composeStory(stories[query.get('story')], stories.default, preview);
  await ready();
  const main = document.createElement('main');
  flushSync(() => createRoot(document.body.appendChild(main)).render(createElement(Story)));
  await ready();
  main.dataset.ready = '';
</script>`;

async function takePicture(page, url, name) {
  const { file, story, width, height, pointAt } = PICTURES[name];
  await page.setViewportSize({ width, height: height ?? 900 });
  const path = inProject(`stories/${file}.stories.tsx`);
  await page.goto(`${url}?${new URLSearchParams({ path, story })}`);
  await page.locator('main[data-ready]').waitFor();
  if (pointAt) {
    await page.locator('[data-inspector]').waitFor();
    await page.getByText(pointAt).hover();
  }
  const subject = height ? page : page.locator('main');
  await subject.screenshot({ path: inProject(`docs/images/${name}.png`) });
}

// Node 20 cannot import TypeScript by itself.
const { launchOptions } = (await runnerImport(inProject('test/support/chromium.ts'))).module;
const browser = await chromium.launch(launchOptions());
// Inside the project, so that the page finds React.
const root = await mkdtemp(inProject('.pictures-'));
let server;
try {
  await writeFile(`${root}/index.html`, PAGE);
  server = await createServer({
    root,
    configFile: inProject('.storybook/vite.config.ts'),
    cacheDir: `${root}/cache`,
    optimizeDeps: { entries: ['index.html', '../stories/**/*.stories.tsx'] },
  });
  await server.listen();
  const page = await browser.newPage({ deviceScaleFactor: 2, reducedMotion: 'reduce' });
  page.setDefaultTimeout(120_000);
  page.on('pageerror', console.error);
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
  for (const name of names) await takePicture(page, server.resolvedUrls.local[0], name);
} finally {
  await Promise.all([browser.close(), server?.close()]);
  await rm(root, { recursive: true });
}
