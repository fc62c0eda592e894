import { chromium } from 'playwright';
import { afterAll, inject, onTestFinished } from 'vitest';
import { launchOptions } from '../../support/chromium.ts';

export const ORIGIN = inject('origin');
export const DESKTOP = { width: 1100, height: 760 };
export const PHONE = { width: 390, height: 760 };

const options = launchOptions();
const browser = await chromium.launch({
  ...options,
  // Routes do not see the look-ups that a browser makes ahead of a request.
  args: [...options.args, '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
});
afterAll(() => browser.close());

/** A page that can reach only the catalogue. `errors` gathers what it throws, warns of or logs as an error. */
export async function newPage(viewport = DESKTOP) {
  const context = await browser.newContext({
    viewport,
    hasTouch: true,
    locale: 'en-US',
    // The server would compress each file again for every page.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
  });
  context.setDefaultTimeout(30_000);
  await context.route(
    (url) => url.origin !== ORIGIN,
    (route) => route.abort(),
  );
  // A link to elsewhere would leave the page, or start a mail program.
  await context.addInitScript(() =>
    addEventListener('click', (event) => {
      const link = event.target.closest('a[href]');
      if (link && link.origin !== location.origin) event.preventDefault();
    }),
  );
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack || error.message));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) errors.push(message.text());
  });
  // With a listener, the system's file picker stays shut.
  page.on('filechooser', () => undefined);
  return {
    page,
    errors,
    devTools: await context.newCDPSession(page),
    close: () => context.close(),
  };
}

const painted = (page) =>
  page.locator('#storybook-root .quoin-stage').first().waitFor({ state: 'attached' });

/** Loads a story by itself, without Storybook's sidebar and panels. */
export async function loadStory(page, id, { painter = 'dom', hash = '' } = {}) {
  await page.goto(`${ORIGIN}/iframe.html?id=${id}&globals=painter:${painter}${hash}`);
  await painted(page);
}

/** Opens a story in a page of its own, until the test ends. */
export async function openStory(id, { viewport, ...options } = {}) {
  const tab = await newPage(viewport);
  onTestFinished(tab.close);
  await loadStory(tab.page, id, options);
  return tab;
}

/** Sends what Storybook's sidebar or panel would, and waits for the story to render. */
const send = (page, ...message) =>
  page.evaluate(
    (message) =>
      new Promise((resolve) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
        for (const answer of ['storyFinished', 'storyUnchanged'])
          channel.once(answer, () => resolve());
        channel.emit(...message);
      }),
    message,
  );

/** Goes to another story as the sidebar does, which is much quicker than loading it. */
export async function switchStory(page, storyId) {
  await send(page, 'setCurrentStory', { storyId, viewMode: 'story' });
  await painted(page);
}

export const setArgs = (page, storyId, updatedArgs) =>
  send(page, 'updateStoryArgs', { storyId, updatedArgs });

/** Resolves once the browser has painted what the last input changed. */
export const nextFrame = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

/** Puts a real finger on the screen, moves it in a straight line and lifts it. It may first rest for some milliseconds. */
export async function swipe({ devTools, page }, from, to, rest = 0) {
  const touch = (type, touchPoints) =>
    devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [from]);
  if (rest > 0) await page.waitForTimeout(rest);
  for (const share of [0.2, 0.4, 0.6, 0.8, 1])
    await touch('touchMove', [
      { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share },
    ]);
  await touch('touchEnd', []);
}
