import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { readTables, writeSfnt } from '../../renderer/text/fonts/sfnt.ts';
import { takeMessages } from '../support/console.ts';
import { CASES, LORA_RANGES, loraAt, registerCases, widthOf } from '../support/font-cases.ts';
import { PAINTERS, range } from '../support/views.tsx';
import { addStyles, mount, nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();
await registerCases('/node_modules');

const host = (painter, view) => (
  <Q.Host painter={painter} width="fit" colorScheme="light">
    {view}
  </Q.Host>
);
const frameWidth = (container) =>
  container.querySelector('.quoin-text').getBoundingClientRect().width;

/** The columns of an element that have a pixel which passes a test. */
async function columnsOf(element, passes = ([red]) => red < 128) {
  const { width, height, at } = await pixelsOf(element);
  return range(0, width).filter((x) => range(0, height).some((y) => passes(at(x, y))));
}

/** Source Sans, with one red layer for each of its first glyphs. */
async function redFont() {
  const response = await fetch('/node_modules/source-sans/TTF/SourceSans3-Regular.ttf');
  const bytesOf = (words) => Uint8Array.from(words.flatMap((word) => [word >> 8, word & 0xff]));
  const glyphs = range(1, 61);
  const header = [0, 60, 0, 14, 0, 14 + 6 * 60, 60];
  const layers = [glyphs.map((id) => [id, id - 1, 1]), glyphs.map((id) => [id, 0])].flat(2);
  const tables = readTables(new Uint8Array(await response.arrayBuffer()));
  tables.set('COLR', bytesOf([...header, ...layers]));
  return writeSfnt(tables.set('CPAL', bytesOf([0, 1, 1, 1, 0, 14, 0, 0x0000, 0xffff])));
}

describe.each(Object.entries(CASES))('%s', (name, [text, modifiers]) => {
  test('is as wide as in Node', async () => {
    expect(
      Math.abs((await widthOf(text, modifiers)) - (await commands.caseWidthInNode(name))),
    ).toBeLessThan(0.3);
  });

  test.each(PAINTERS)('is painted as it is measured (%s)', async (painter) => {
    const width = await widthOf(`${text} |`, modifiers);
    const bar = Q.measureText('|', { modifiers }).lines[0].width;
    const { container } = mount(
      host(
        painter,
        <Q.Text modifiers={[modifiers, Q.padding({ trailing: 40 })]}>{`${text} |`}</Q.Text>,
      ),
    );
    const columns = await columnsOf(container.firstChild, ([red]) => red < 230);
    expect(Math.abs(columns.at(-1) - (width - bar / 2))).toBeLessThan(4);
  });
});

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const text = (family, words = 'AVATAR WAY') =>
    host(painter, <Q.Text modifiers={[Q.font({ family, size: 40 })]}>{words}</Q.Text>);
  const LORA = loraAt('/node_modules', 'latin');
  const inLora = Math.ceil(
    Q.measureText('AVATAR WAY', { font: { family: 'Lora', size: 40 } }).lines[0].width,
  );

  test('only the subsets that a text needs are fetched', async () => {
    const family = `Subsets ${painter}`;
    for (const [subset, unicodeRange] of Object.entries(LORA_RANGES)) {
      await Q.registerFont({
        family,
        source: `${loraAt('/node_modules', subset)}?${painter}`,
        unicodeRange,
      });
    }
    const observed = [];
    const observer = new PerformanceObserver((list) => observed.push(...list.getEntries()));
    observer.observe({ type: 'resource' });
    onTestFinished(() => observer.disconnect());
    const fetched = () => observed.flatMap(({ name }) => /lora-(.+)-400/.exec(name)?.[1] ?? []);

    const { container, rerender } = mount(text(family));
    await expect.poll(() => frameWidth(container)).toBe(inLora);
    await expect.poll(fetched).toEqual(['latin']);
    rerender(text(family, 'Привет'));
    await expect.poll(fetched).toEqual(['latin', 'cyrillic']);
  });

  test('a font of an @font-face rule is laid out when it arrives, with its own height', async () => {
    addStyles(`@font-face { font-family: 'Rule ${painter}'; src: url(${LORA}?rule-${painter}) }`);
    const { container } = mount(text(`'Rule ${painter}', 'Its Fallback'`));
    await expect.poll(() => frameWidth(container)).toBe(inLora);
    expect(Q.fontMetrics({ family: `Rule ${painter}` }).ascent).toBeCloseTo(
      Q.fontMetrics({ family: 'Lora' }).ascent,
      1,
    );
  });

  test('so is one that a script adds when it has loaded', async () => {
    const family = `Added ${painter}`;
    const { container } = mount(text(family));
    expect(takeMessages()).toEqual([expect.stringContaining('is not registered')]);
    await nextFrame();
    document.fonts.add(await new FontFace(family, await (await fetch(LORA)).arrayBuffer()).load());
    await expect.poll(() => frameWidth(container)).toBe(inLora);
  });

  test('system-ui is the system’s font, also through a variable', () => {
    addStyles('body { --own: system-ui }');
    const context = document.createElement('canvas').getContext('2d');
    Object.assign(context, { font: '40px system-ui', textRendering: 'geometricPrecision' });
    for (const family of ['system-ui', 'var(--own)']) {
      expect(frameWidth(mount(text(family)).container)).toBe(
        Math.ceil(context.measureText('AVATAR WAY').width),
      );
    }
  });

  test('a name is never read as CSS', async () => {
    mount(text('a"}body{display:none}"\\'));
    await nextFrame();
    expect(getComputedStyle(document.body).display).toBe('block');
    expect(takeMessages()).toHaveLength(1);
  });

  test('the frame follows the page’s lang', async () => {
    const [words, catalan] = CASES.Catalan;
    const { container } = mount(text('Inter', words));
    const before = frameWidth(container);
    container.lang = 'ca';
    await expect.poll(() => frameWidth(container)).toBe(Math.ceil(await widthOf(words, catalan)));
    expect(frameWidth(container)).not.toBe(before);
  });

  test('a colour font keeps its colours in a text renderer', async () => {
    const source = await redFont();
    await Q.registerFont({ family: 'Spice', source });
    await Q.textPath('Hot', { font: { family: 'Spice' } });
    const byGlyph = {
      draw: (layout, context) => layout.flat(2).forEach((glyph) => context.draw(glyph)),
    };
    const warmColumns = async (renderer) => {
      const view = (
        <Q.Text renderer={renderer} modifiers={[Q.font({ family: 'Spice', size: 60 })]}>
          Hot
        </Q.Text>
      );
      return (
        await columnsOf(
          mount(host(painter, view)).container.firstChild,
          ([red, , blue]) => red > blue + 120,
        )
      ).length;
    };
    expect(await warmColumns(byGlyph)).toBeGreaterThan(50);
  });
});

test('a field of one line fetches the fonts for what it holds', async () => {
  const field = (value) =>
    host(
      'dom',
      <Q.TextField
        label="Name"
        value={value}
        onChange={() => {}}
        modifiers={[Q.font({ design: 'rounded' }), Q.frame({ width: 200 })]}
      />,
    );
  const { container, rerender } = mount(field('Ann'));
  const faces = async () => {
    await Q.ready();
    await nextFrame();
    return getComputedStyle(container.querySelector('input')).fontFamily.split(',').length;
  };
  const before = await faces();
  rerender(field('Жанна'));
  expect(await faces()).toBe(before + 1);
});
