// These run in Node, for what a page cannot do to itself.

import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { renderToString } from 'react-dom/server';
import { extractText } from 'unpdf';
import { keepPicture } from '../../support/pictures.ts';

/** Calls a method of Playwright's mouse, such as `('move', 10, 20)`. */
export const mouse = ({ page }, method, ...args) => page.mouse[method](...args);

/** Calls a method of Playwright's keyboard, such as `('press', 'Tab')`. */
export const keyboard = ({ page }, method, ...args) => page.keyboard[method](...args);

/** A part of the window as a base64 PNG, in Firefox or WebKit. */
export async function screenshotOf({ page }, clip) {
  const whole = PNG.sync.read(Buffer.from(await page.screenshot(), 'base64'));
  const [x, y] = [clip.x, clip.y].map((side) => Math.max(0, Math.round(side)));
  const part = new PNG({ width: Math.floor(clip.width), height: Math.floor(clip.height) });
  PNG.bitblt(
    whole,
    part,
    x,
    y,
    Math.min(part.width, whole.width - x),
    Math.min(part.height, whole.height - y),
  );
  return PNG.sync.write(part, { deflateLevel: 1, filterType: 0 }).toString('base64');
}

/** The share of pixels in which two PNGs differ to the eye. Edges that differ in smoothing pass. */
export function differingShare(_context, first, second) {
  const [a, b] = [first, second].map((image) => PNG.sync.read(Buffer.from(image, 'base64')));
  if (a.width !== b.width || a.height !== b.height) return 1;
  const count = pixelmatch(a.data, b.data, null, a.width, a.height, { threshold: 0.15 });
  return count / (a.width * a.height);
}

/** Keeps a PNG for a person to look at. test/likeness compares those that all engines take. */
export const keepScreenshot = ({ project }, name, image, isCompared = false) =>
  keepPicture(project.config.browser.name + (isCompared ? '' : '/other'), name, image);

/** The widths of the strings of test/support/scripts.ts in Node, where HarfBuzz shapes them. */
export async function widthsInNode({ project }, fontName) {
  const { root } = project.config;
  const { layOutStrings, registerScripts } = await project.import(
    `${root}/test/support/scripts.ts`,
  );
  await registerScripts(`${root}/node_modules`);
  return layOutStrings(fontName);
}

export async function caseWidthInNode({ project }, name) {
  const { root } = project.config;
  const { CASES, registerCases, widthOf } = await project.import(
    `${root}/test/support/font-cases.ts`,
  );
  await (await project.import('quoin')).ready();
  await registerCases(`${root}/node_modules`);
  return widthOf(...CASES[name]);
}

/** Keeps a picture of a story's Host alone, as `'dom'` or as `'svg'`. */
export const keepHostPicture = (_context, kind, name, image) =>
  keepPicture(`hosts/${kind}`, name, image);

let screencast;

/** Films the window, which the browser does without the page's main thread. */
export async function startScreencast({ page }) {
  const session = await page.context().newCDPSession(page);
  screencast = { session, frames: [] };
  session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    screencast.frames.push({ data, time: metadata.timestamp * 1000 });
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => undefined);
  });
  await session.send('Page.startScreencast', { format: 'png' });
}

/** How many different pictures the window showed between two times. */
export async function stopScreencast(_context, from, to) {
  await screencast.session.detach();
  const shown = screencast.frames.filter(({ time }) => time > from && time < to);
  return new Set(shown.map(({ data }) => data)).size;
}

/** The HTML of a page of test/support/prerendered-pages.tsx. */
export async function prerenderInNode({ project }, name, props) {
  const { PAGES } = await project.import(
    `${project.config.root}/test/support/prerendered-pages.tsx`,
  );
  await (await project.import('quoin')).ready();
  return renderToString(PAGES[name](props));
}

/** The text of each page. */
export const textOfPdf = async (_context, bytes) =>
  (await extractText(Uint8Array.from(bytes))).text;
