import { describe, expect, test } from 'vitest';
import { differingShare } from '../../browser/support/commands.ts';
import { keepPicture } from '../../support/pictures.ts';
import { apps, build } from '../support/apps.ts';
import { open, see, serve, startVite } from '../support/browser.ts';

/** Keeps where the browser has each text, in every frame that differs from the one before. */
function recordFrames() {
  window.painted = [];
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  const read = () => {
    const texts = {};
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      if (!node.data.trim()) continue;
      const range = new Range();
      range.selectNode(node);
      const { left, top } = range.getBoundingClientRect();
      const { fontSize, fontFamily } = getComputedStyle(node.parentElement);
      context.font = `${fontSize} ${fontFamily}`;
      texts[node.data] = { left, baseline: top + context.measureText('').fontBoundingBoxAscent };
    }
    const isNew = JSON.stringify(texts) !== JSON.stringify(window.painted.at(-1) ?? {});
    if (isNew) window.painted.push(texts);
  };
  const tick = () => {
    if (document.body) read();
    requestAnimationFrame(tick);
  };
  tick();
}

function expectAligned(frame, rows) {
  const column = frame[rows[0][1]].left;
  for (const [name, price] of rows) {
    expect(frame[name].baseline).toBeCloseTo(frame[price].baseline, 0);
    expect(frame[price].left).toBeCloseTo(column, 0);
  }
}

/** Server components need the directive, which means nothing to Vite. */
const DIRECTIVE_NOTE = /\[MODULE_LEVEL_DIRECTIVE\] .*"use client"[^╯]*╯/g;
/** React, its reconciler and Quoin together are just over the size at which Vite suggests splitting. */
const SIZE_NOTE = /\[plugin builtin:vite-reporter\]\s+\(!\) Some chunks are larger.*(\n- .*)+/;

const ROWS = [
  ['Tea', '3.20'],
  ['Sourdough', '11.50'],
];

async function checkScreen(url) {
  const pictures = [];
  for (const painter of ['dom', 'canvas']) {
    const { page, problems } = await open(`${url}?painter=${painter}`, recordFrames);
    const shoot = async () => (await page.locator('#root > div').screenshot()).toString('base64');
    await see(page, 'Tea');
    const before = await shoot();
    await page.getByRole('button', { name: 'Add' }).click();
    await see(page, 'Orange marmalade');
    pictures.push({ before, after: await shoot() });
    await keepPicture('package', `package ${painter}`, pictures.at(-1).after);

    const frames = await page.evaluate(() => window.painted);
    expect(frames).toHaveLength(2);
    expectAligned(frames[0], ROWS);
    expectAligned(frames[1], [...ROWS, ['Orange marmalade', '6.00']]);
    expect(frames[1]['3.20'].left).toBeGreaterThan(frames[0]['3.20'].left + 30);
    expect(await page.locator('canvas').count()).toBe(painter === 'canvas' ? 1 : 0);
    expect(problems).toEqual([]);
  }
  const [dom, canvas] = pictures;
  expect(differingShare(undefined, dom.before, canvas.before)).toBeLessThan(0.002);
  expect(differingShare(undefined, dom.after, canvas.after)).toBeLessThan(0.002);
}

describe.each(['tarball', 'git'])(
  'installed from %s, a screen is right in every frame',
  (source) => {
    test('under vite', async () => {
      const { url, warnings } = await startVite(await apps[source]);
      await checkScreen(url);
      expect(warnings).toEqual([]);
    });

    test('after vite build', async () => {
      const { dist, stderr } = await build(source);
      await checkScreen(await serve(dist));
      expect(stderr.replace(DIRECTIVE_NOTE, '').replace(SIZE_NOTE, '').trim()).toBe('');
    });
  },
);
