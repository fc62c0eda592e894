import { fileURLToPath } from 'node:url';
import { defineBrowserProvider, parseKeyDef } from '@vitest/browser';
import { launch, STARTERS } from './launch.ts';

/** Playwright's locators find elements without Playwright. */
const LOCATORS = new URL(
  '../../../node_modules/@vitest/browser-playwright/dist/locators.js',
  import.meta.url,
);

async function type({ page: { keyboard } }, text) {
  for (const {
    keyDef: { key },
    releasePrevious,
    releaseSelf,
    repeat,
  } of parseKeyDef(text)) {
    for (let count = releasePrevious ? 0 : repeat; count > 0; count--) await keyboard.down(key);
    if (releasePrevious || releaseSelf) await keyboard.up(key);
  }
  return { unreleased: [] };
}

/** Lets Vitest run the browser tests in Firefox and WebKit. */
export const systemBrowsers = (viewport) =>
  defineBrowserProvider({
    name: 'system',
    supportedBrowser: Object.keys(STARTERS),
    providerFactory({ browser, config }) {
      let page;
      browser.registerCommand('__vitest_keyboard', type);
      browser.registerCommand('__vitest_tab', (_, options) =>
        page.keyboard.press(options?.shift ? 'Shift+Tab' : 'Tab'),
      );
      browser.registerCommand('__vitest_cleanup', () => undefined);
      return {
        name: 'system',
        supportsParallelism: false,
        initScripts: [fileURLToPath(LOCATORS)],
        getCommandsContext: () => ({ page }),
        async openPage(_session, url) {
          page ??= await launch(config.browser.name, viewport);
          await page.goto(url);
        },
        close: () => page?.close(),
      };
    },
  });
