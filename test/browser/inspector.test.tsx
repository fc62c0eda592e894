import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { PAINTERS } from '../support/views.tsx';
import { clickAt, mount, nextFrame } from './support/page.ts';

await Q.ready();

const panel = () => document.querySelector('[aria-label="Layout inspector"]');
const rows = () =>
  [...panel().querySelectorAll('tr')]
    .slice(1)
    .map((row) => row.innerText.trim().split(/\s+/).join(' '));
const outlines = () =>
  [...document.querySelector('[data-inspector]').children].map((outline) => {
    const { x, y, width, height } = outline.getBoundingClientRect();
    return [x, y, width, height];
  });
const box = (width, height, ...more) => (
  <Q.Color color="red" modifiers={[Q.frame({ width, height }), more]} />
);

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const host = (views, inspect = true) => (
    <Q.Host painter={painter} width={200} height={100} inspect={inspect}>
      {views}
    </Q.Host>
  );

  async function inspect(views, x, y) {
    await commands.mouse('move', 300, 300);
    const page = mount(host(views));
    await expect.poll(() => document.querySelector('[data-inspector]')).not.toBeNull();
    await commands.mouse('move', x, y);
    return page;
  }

  test('each layer has an outline, a proposal and an answer, and a background hides none', async () => {
    await inspect(box(40, 20, Q.padding(10), Q.background('blue')), 75, 50);
    expect(rows()).toEqual([
      'Color 40×20 40×20',
      'frame 180×80 40×20',
      'padding 200×100 60×40',
      'background 200×100 60×40',
    ]);
    expect(outlines()).toEqual([
      [70, 30, 60, 40],
      [70, 30, 60, 40],
      [80, 40, 40, 20],
      [80, 40, 40, 20],
    ]);
  });

  test('explicit guides are listed, custom ones too', async () => {
    const mark = Q.VerticalAlignment.custom((d) => d.height);
    const guides = [Q.alignmentGuide('top', () => 3), Q.alignmentGuide(mark, () => 7)];
    await inspect(<Q.HStack alignment={mark}>{box(40, 20, guides)}</Q.HStack>, 100, 50);
    expect(rows().at(-1)).toBe('alignmentGuide 200×100 40×20 top 3 custom 7');
  });

  test('it follows scrolling and new frames under a pointer at rest', async () => {
    const list = (width) => (
      <Q.ScrollView>
        <Q.VStack spacing={0}>
          {box(100, 100)}
          {box(width, 100)}
        </Q.VStack>
      </Q.ScrollView>
    );
    const { container, rerender } = await inspect(list(50), 100, 50);
    [...container.querySelectorAll('div')].find(
      (div) => getComputedStyle(div).overflowY === 'auto',
    ).scrollTop = 70;
    await expect.poll(() => outlines()[0]).toEqual([75, 30, 50, 100]);
    rerender(host(list(60)));
    expect(outlines()[0]).toEqual([70, 30, 60, 100]);
    expect(panel().querySelector('caption').textContent).toMatch(/ScrollView › .*VStack › Color$/);
  });

  test('Shift picks the container', async () => {
    await inspect(
      <Q.HStack spacing={0}>
        {box(40, 20)}
        {box(40, 20)}
      </Q.HStack>,
      70,
      50,
    );
    await commands.keyboard('down', 'Shift');
    await commands.mouse('move', 71, 50);
    await commands.keyboard('up', 'Shift');
    expect(rows()).toEqual(['HStack 200×100 80×20']);
  });

  test('clicks pass through it, and it leaves nothing behind', async () => {
    let presses = 0;
    const button = <Q.Button onPress={() => presses++}>Go</Q.Button>;
    const { container, rerender } = await inspect(button, 100, 50);
    await clickAt(100, 50);
    expect(presses).toBe(1);
    await commands.mouse('move', 300, 300);
    expect(panel()).toBeNull();
    await commands.mouse('move', 100, 50);
    expect(panel()).not.toBeNull();
    rerender(host(button, false));
    await nextFrame();
    expect([panel(), container.querySelector('[data-inspector]')]).toEqual([null, null]);
  });
});
