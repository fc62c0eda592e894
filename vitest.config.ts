import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import * as commands from './test/browser/support/commands.ts';
import { aliasesFor } from './test/support/bundle.ts';
import { launchOptions } from './test/support/chromium.ts';
import { systemBrowsers } from './test/support/engines/provider.ts';

const source = (file: string) => fileURLToPath(new URL(`src/${file}`, import.meta.url));
const FROM_SOURCE = { alias: { 'quoin/testing': source('testing.ts'), quoin: source('index.ts') } };
const VIEWPORT = { width: 900, height: 900 };
const INSTALLING = { testTimeout: 300_000, hookTimeout: 300_000 };

/** No server serves the catalogue's files to Node, which reads them from their paths. */
const pathsForUrls = {
  name: 'paths-for-urls',
  enforce: 'pre',
  load: (id) => (id.endsWith('?url') ? `export default ${JSON.stringify(id.slice(0, -4))}` : null),
};

/** Vite would inline a source map in each library, for the browser to read again with every test file. */
const withoutSourceMaps = {
  name: 'without-source-maps',
  transform: (code, id) =>
    /\/(\.bundles|node_modules)\//.test(id) ? { code, map: { mappings: '' } } : null,
};

const browserProject = (name, browser, provider) => ({
  extends: true,
  resolve: { alias: aliasesFor(name) },
  plugins: [withoutSourceMaps],
  // Whatever Vite found only during a test would reload the page under it.
  optimizeDeps: {
    entries: ['src/*.ts', 'stories/**/*.tsx', 'test/browser/**/*.tsx', 'test/support/setup.ts'],
    include: ['react/jsx-dev-runtime'],
  },
  test: {
    name,
    include: ['test/browser/**/*.test.{ts,tsx}'],
    globalSetup: 'test/support/bundle.ts',
    setupFiles: ['test/support/setup.ts', 'test/browser/support/setup.ts'],
    // The tests share one mouse, one keyboard and one pixel ratio.
    fileParallelism: false,
    // WebDriver answers before the page has had the input, which shows on a busy machine.
    retry: (browser === 'chromium' ? 0 : 1) + Number(process.env.EXTRA_RETRIES ?? 0),
    // A busy machine may take more than the usual second over a frame.
    expect: { poll: { timeout: 8_000 } },
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      viewport: VIEWPORT,
      provider,
      instances: [{ browser }],
      commands: { ...commands },
    },
  },
});

export default defineConfig({
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        resolve: FROM_SOURCE,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/{browser,catalogue,likeness,package}/**'],
          environment: 'jsdom',
          // Loading jsdom and React for each file would take most of the time.
          isolate: false,
          setupFiles: ['test/support/setup.ts', 'test/support/fresh-modules.ts'],
        },
      },
      browserProject(
        'browser',
        'chromium',
        playwright({ launchOptions: launchOptions(), contextOptions: { viewport: VIEWPORT } }),
      ),
      browserProject('firefox', 'firefox', systemBrowsers(VIEWPORT)),
      browserProject('webkit', 'webkit', systemBrowsers(VIEWPORT)),
      {
        extends: true,
        resolve: FROM_SOURCE,
        plugins: [pathsForUrls],
        test: { name: 'likeness', include: ['test/likeness/*.test.{ts,tsx}'] },
      },
      {
        test: {
          name: 'catalogue',
          include: ['test/catalogue/*.test.ts'],
          globalSetup: 'test/catalogue/support/server.ts',
          testTimeout: 300_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
      { test: { name: 'package', include: ['test/package/installed.test.ts'], ...INSTALLING } },
      { test: { name: 'next', include: ['test/package/next.test.ts'], ...INSTALLING } },
    ],
  },
});
