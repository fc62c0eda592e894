// `npm run bench:server`: what prerendering a landing page costs a server, and what it gains a visitor.
import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright';
import { build } from 'vite';
import { fixed, launchOptions, median } from './harness.js';

const { renderToString } = await import('react-dom/server');
const quoin = path.resolve('dist/src/index.js');
const config = { configFile: false, logLevel: 'error', resolve: { alias: { quoin } } };
const outDir = path.resolve('.bundles/bench');
const input = 'bench/page/landing/pages.tsx';
await build({ ...config, build: { ssr: input, outDir, rolldownOptions: { external: [quoin] } } });
const { output } = await build({
  ...config,
  build: { write: false, rolldownOptions: { input: 'bench/page/landing/client.ts' } },
});
const { KINDS, pageOf } = await import(`${outDir}/pages.js`);
await (await import(quoin)).ready();

const documentOf = (kind) =>
  `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">` +
  `<body style="margin:0"><div id="root" data-kind="${kind}">${renderToString(pageOf(kind))}</div>` +
  `<script type="module" src="/${output.find(({ isEntry }) => isEntry).fileName}"></script>`;

let requests = 0;

/** In milliseconds, with a new title each time. */
function renderTime(kind) {
  const start = performance.now();
  renderToString(pageOf(kind, `Swim number ${requests++}`));
  return performance.now() - start;
}

const server = createServer(({ url }, response) => {
  const script = output.find(({ fileName }) => `/${fileName}` === url);
  response.writeHead(200, {
    'Content-Type': script ? 'text/javascript' : 'text/html',
    'Content-Encoding': 'gzip',
  });
  response.end(gzipSync(script?.code ?? documentOf(decodeURIComponent(url.slice(1)))));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await chromium.launch(launchOptions());

/** Lighthouse's slow 4G. */
const SLOW = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 94_000,
};

function watchVitals() {
  const vitals = (globalThis.vitals = { paint: 0, shift: 0 });
  const watch = (type, note) =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({
      type,
      buffered: true,
    });
  watch('largest-contentful-paint', ({ startTime }) => (vitals.paint = startTime));
  watch('layout-shift', ({ value }) => (vitals.shift += value));
}

async function visit(kind, width) {
  const page = await browser.newPage({ viewport: { width, height: 1000 } });
  await (await page.context().newCDPSession(page)).send('Network.emulateNetworkConditions', SLOW);
  await page.addInitScript(watchVitals);
  await page.goto(`http://127.0.0.1:${server.address().port}/${kind}`);
  if (kind !== 'html') await page.locator('.quoin-stage input').waitFor();
  const live = await page.evaluate(() => performance.now());
  await wait(300);
  const vitals = await page.evaluate(() => globalThis.vitals);
  await page.close();
  return { ...vitals, live };
}

const rows = [];
for (const kind of KINDS) {
  const times = Array.from({ length: 300 }, () => renderTime(kind)).slice(100);
  const visits = [];
  for (let run = 0; run < 3; run++) visits.push(await visit(kind, 390));
  const middle = (name, digits) => fixed(median(visits.map((each) => each[name])), digits);
  const html = documentOf(kind);
  rows.push({
    kind,
    'server, ms': fixed(median(times), 2),
    'HTML, kB': fixed(html.length / 1000),
    gzipped: fixed(gzipSync(html).length / 1000),
    'largest paint, ms': middle('paint', 0),
    'live, ms': middle('live', 0),
    'layout shift': middle('shift', 3),
  });
}
console.table(rows);

const shifts = {};
for (const width of [320, 412, 600, 768, 900, 1024, 1440])
  shifts[width] = fixed((await visit('two widths', width)).shift, 3);
console.log('Layout shift by the width of the window, with layouts for 390 and 1024', shifts);
await browser.close();
server.close();

const heaps = [];
for (let round = 0; round < 5; round++) {
  for (let request = 0; request < (round === 0 ? 0 : 2500); request++) renderTime('one width');
  await wait(10);
  globalThis.gc();
  heaps.push(fixed(process.memoryUsage().heapUsed / 1e6));
}
console.log('The heap in MB, before and after each of four times 2,500 requests', heaps);
