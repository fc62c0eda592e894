import { hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { ready } from 'quoin';
import { PAGES } from '../support/prerendered-pages.tsx';
import { PAINTERS } from '../support/views.tsx';
import {
  addStyles,
  clickAt,
  NO_SCROLLBARS,
  nextFrame,
  screenshot,
  setPixelRatio,
} from './support/page.ts';

await ready();

/** Shows a page as a server sent it. `hydrate` resolves once the live Host has taken over. */
async function serve(name, { width = 390, scheme = 'light', ...props } = {}) {
  addStyles(NO_SCROLLBARS);
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = `width: ${width}px; max-height: 880px; overflow: clip; color-scheme: ${scheme}; background: Canvas; --brand: #e05`;
  container.innerHTML = await commands.prerenderInNode(name, props);
  onTestFinished(() => container.remove());
  container.getBoundingClientRect();
  await Promise.all([...document.fonts].map((face) => face.load()));
  // Firefox gives an element the offset of the last one that was in its place, here in an earlier test.
  for (const scroller of container.querySelectorAll('[data-quoin-scroller]'))
    scroller.scrollTop = 0;
  await nextFrame();
  async function hydrate() {
    const root = hydrateRoot(container, PAGES[name](props));
    onTestFinished(() => root.unmount());
    await expect
      .poll(() => container.querySelector('[data-quoin-part]'), { timeout: 20_000 })
      .toBeNull();
    await nextFrame();
  }
  const find = (selector) => [...container.querySelectorAll(selector)].find(isShown);
  return { container, hydrate, find };
}

async function press(...keys) {
  for (const key of keys) await commands.keyboard('press', key);
}

const isShown = (element) => element.getClientRects().length > 0;

/** Where the words of each text are, and each field and image. */
function placesIn(container, scheme) {
  const other = `[data-quoin-${scheme === 'dark' ? 'light' : 'dark'}]`;
  const seen = [...container.querySelectorAll('.quoin-text, .quoin-field, img')].filter(
    (each) => isShown(each) && !each.closest(other),
  );
  return seen.flatMap((element) => {
    const words = document.createRange();
    const text = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
    const hasWords = text && element.matches('.quoin-text');
    if (hasWords) words.selectNode(text);
    const { left, top, right, bottom } = (hasWords ? words : element).getBoundingClientRect();
    return top < 480 ? { name: element.textContent, edges: [left, top, right, bottom] } : [];
  });
}

async function expectNoChange(name, options) {
  const { container, hydrate } = await serve(name, options);
  const [before, sent, height] = [
    placesIn(container, options.scheme),
    await screenshot(container),
    container.scrollHeight,
  ];
  await hydrate();
  const [after, live] = [placesIn(container, options.scheme), await screenshot(container)];
  const label = `prerender-${name}-${Object.values(options).join('-')}`;
  await commands.keepScreenshot(`${label}-sent`, sent);
  await commands.keepScreenshot(`${label}-live`, live);
  expect(before.length).toBeGreaterThan(0);
  expect(after.map((each) => each.name)).toEqual(before.map((each) => each.name));
  const moved = after.filter(({ edges }, index) =>
    edges.some((edge, side) => Math.abs(edge - before[index].edges[side]) > 1),
  );
  expect(moved).toEqual([]);
  expect(Math.abs(container.scrollHeight - height)).toBeLessThanOrEqual(1);
  expect(await commands.differingShare(sent, live)).toBeLessThan(0.006);
}

describe.each(PAINTERS)('when the live Host takes over with the %s painter', (painter) => {
  test.each([
    ['landing', 390, 'light'],
    ['landing', 800, 'dark'],
    ['settings', 390, 'dark'],
    ['effects', 390, 'light'],
    ['effects', 800, 'dark'],
    ['html', 800, 'light'],
  ])('nothing moves in the page "%s" at %d points, in the %s', (name, width, scheme) =>
    expectNoChange(name, { width, scheme, painter }),
  );

  test('typed text, the caret and the scroll offset stay, and the app hears of the text', async () => {
    const { hydrate, find, container } = await serve('settings', { painter });
    find('input').focus();
    find('input').setSelectionRange(3, 3);
    await press('m', 's', 'ArrowLeft');
    await expect
      .poll(() => [find('input').value, find('input').selectionStart])
      .toEqual(['Adams', 4]);
    find('[data-quoin-scroller]').scrollTop = 30;
    await hydrate();
    expect(find('.quoin-scroller').scrollTop).toBe(30);
    await press('x');
    await expect.poll(() => container.textContent).toContain('Greet Adamxs');
  });

  test('a link keeps the focus', async () => {
    const { hydrate, find } = await serve('landing', { painter, width: 800 });
    find('a[href="#help"]').focus();
    await hydrate();
    expect(document.activeElement).toBe(find('a[href="#help"]'));
  });

  test('a field in a DOMView keeps its text and the focus', async () => {
    const { hydrate, find, container } = await serve('html', { painter });
    find('input').focus();
    await press('a', 'b', 'c');
    await expect.poll(() => find('input').value).toBe('abc');
    await hydrate();
    expect([container.textContent.includes('3 letters'), document.activeElement]).toEqual([
      true,
      find('input'),
    ]);
  });
});

test('nothing moves from right to left', () =>
  expectNoChange('settings', { width: 800, layoutDirection: 'rightToLeft' }));

test('nothing moves on a screen with three pixels to the point', async () => {
  await setPixelRatio(3);
  await expectNoChange('landing', { width: 390 });
});

test('a link works before any script has run', async () => {
  const { find } = await serve('landing');
  const { x, y } = find('a[href="#prices"]').getBoundingClientRect();
  onTestFinished(() => history.replaceState(null, '', location.pathname + location.search));
  await clickAt(x + 5, y + 5);
  await expect.poll(() => location.hash).toBe('#prices');
});

test('at any other width one layout is shown, whole and large enough to read', async () => {
  const { container, find } = await serve('landing');
  for (const width of [280, 320, 389, 412, 600, 660, 785, 890]) {
    container.style.width = `${width}px`;
    const shown = [...container.querySelectorAll('.quoin-picture')].filter(isShown);
    const { left, right } = shown[0].getBoundingClientRect();
    const scale = find('h1').getBoundingClientRect().width / find('h1').offsetWidth;
    expect([shown.length, left >= -0.5, right <= width + 0.5, scale >= 0.69], `${width}`).toEqual([
      1,
      true,
      true,
      true,
    ]);
  }
});
