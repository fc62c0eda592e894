// Builds the benchmark's page for production, and drives it in Chromium.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright';
import { build, preview, runnerImport } from 'vite';

export const { launchOptions } = (await runnerImport('./test/support/chromium.ts')).module;

// Loading a module through Vite has just set this for development.
process.env.NODE_ENV = 'production';

export const PAINTERS = ['dom', 'canvas'];
/** How many samples are thrown away while the browser compiles. */
export const WARM_UP = 5;

export const fixed = (value, digits = 1) => Number(value.toFixed(digits));

export const median = (values) => percentile(values, 0.5);

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

/** Notes each WebAssembly memory, since the page's heap figure leaves them out. */
function watchWasm() {
  const { instantiate } = WebAssembly;
  globalThis.wasmMemories = [];
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    const exported = Object.values((result.instance ?? result).exports);
    globalThis.wasmMemories.push(...exported.filter((each) => each instanceof WebAssembly.Memory));
    return result;
  };
}

export async function openBench({ minify = true } = {}) {
  const outDir = await mkdtemp(path.join(tmpdir(), 'quoin-bench-'));
  const input = ['index', 'quoin', 'ionic'].map((name) => path.resolve(`bench/page/${name}.html`));
  const config = {
    configFile: false,
    root: 'bench/page',
    logLevel: 'error',
    resolve: { alias: { quoin: path.resolve('dist/src/index.js') } },
    build: { outDir, emptyOutDir: true, minify, target: 'es2022', rolldownOptions: { input } },
  };
  await build(config);
  // An isolated page has a clock that is fine enough for a millisecond's work.
  const headers = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
  const browser = await chromium.launch(launchOptions());

  async function newPage(file = '', viewport = { width: 430, height: 900 }) {
    const page = await browser.newPage({ viewport });
    await page.addInitScript(watchWasm);
    await page.goto(server.resolvedUrls.local[0] + file);
    await page.waitForFunction(() => globalThis.bench);
    const cdp = await page.context().newCDPSession(page);
    return {
      cdp,
      close: () => page.close(),
      call: (name, ...args) =>
        page.evaluate(
          async ([method, given]) => (await globalThis.bench)[method](...given),
          [name, args],
        ),
      /** All of the main thread's CPU time while `work` runs, in milliseconds. */
      async cpuTime(work) {
        const read = async () => {
          const { metrics } = await cdp.send('Performance.getMetrics');
          return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
        };
        await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
        const start = await read();
        await work();
        const spent = (await read()) - start;
        await cdp.send('Performance.disable');
        return spent;
      },
      async memory() {
        // What a finalizer or a weak reference lets go of needs a second collection.
        for (let round = 0; round < 2; round++) await cdp.send('HeapProfiler.collectGarbage');
        const { usedSize } = await cdp.send('Runtime.getHeapUsage');
        const wasm = await page.evaluate(() =>
          globalThis.wasmMemories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0),
        );
        return { heap: usedSize / 1e6, wasm: wasm / 1e6 };
      },
      /** The page's main-thread tasks and marks while `work` runs, in milliseconds of CPU time. */
      async trace(work, { showsCollections = false } = {}) {
        const categories = ['toplevel', 'blink.user_timing'];
        if (showsCollections) categories.push('devtools.timeline');
        await browser.startTracing(page, { categories });
        await work();
        return readTrace(JSON.parse(await browser.stopTracing()).traceEvents);
      },
    };
  }

  async function close() {
    await browser.close();
    await server.close();
    await rm(outDir, { recursive: true });
  }
  return { newPage, close, version: browser.version() };
}

function readTrace(events) {
  const marks = events.filter(
    ({ cat, name }) => cat === 'blink.user_timing' && name.endsWith('frame'),
  );
  const named = (pattern) =>
    events
      .filter(
        ({ name, pid, tid }) => pattern.test(name) && pid === marks[0].pid && tid === marks[0].tid,
      )
      .map(({ ts, dur = 0, tdur = 0 }) => ({
        start: ts / 1000,
        end: (ts + dur) / 1000,
        duration: tdur / 1000,
      }));
  return {
    marks: marks.map(({ ts }) => ts / 1000).sort((a, b) => a - b),
    tasks: named(/::RunTask$/),
    collections: named(/^M(in|aj)orGC$/),
  };
}
