import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { PAINTERS } from '../support/views.tsx';
import { mount, pixelsOf, screenshot } from './support/page.ts';

await Q.ready();

const Sample = ({ renderer }) => (
  <Q.Text renderer={renderer} modifiers={[Q.multilineTextAlignment('center'), Q.padding(7.4)]}>
    AVATAR, <Q.Text modifiers={[Q.bold(), Q.underline(), Q.foregroundStyle('red')]}>bold</Q.Text>{' '}
    and <Q.Text modifiers={[Q.italic(), Q.baselineOffset(3)]}>raised</Q.Text> words 🎈 that wrap
    onto a second line
  </Q.Text>
);

describe.each(PAINTERS)('with the %s painter', (painter) => {
  async function show(content) {
    const mounted = mount(
      <Q.Host painter={painter} width={260}>
        {content}
      </Q.Host>,
    );
    await Q.ready();
    return { ...mounted, host: mounted.container.firstChild };
  }
  async function pictureOf(renderer) {
    const { host, unmount } = await show(<Sample renderer={renderer} />);
    const picture = await screenshot(host);
    unmount();
    return picture;
  }

  // Glyphs are filled outlines, which a browser smooths a little differently from its own text.
  test.each([
    ['line', 0, 0.0005],
    ['run', 1, 0.0005],
    ['glyph', 2, 0.01],
  ])('drawing every %s unchanged looks like no renderer', async (_, depth, tolerance) => {
    const draw = (layout, context) => layout.flat(depth).forEach((part) => context.draw(part));
    const [plain, drawn, blank] = [
      await pictureOf(),
      await pictureOf({ draw }),
      await pictureOf({ draw() {} }),
    ];
    expect(await commands.differingShare(plain, drawn)).toBeLessThan(tolerance);
    expect(await commands.differingShare(plain, blank)).toBeGreaterThan(0.03);
  });

  test('the text is still found', async () => {
    await show(<Sample renderer={{ draw() {} }} />);
    getSelection().removeAllRanges();
    expect(window.find('wrap onto a second line')).toBe(true);
  });

  test('only text that is not quantized moves by part of a pixel', async () => {
    const moves = async (disablesSubpixelQuantization) => {
      const at = (y) =>
        pictureOf({
          draw(layout, context) {
            context.translate({ y });
            context.draw(layout, { disablesSubpixelQuantization });
          },
        });
      return (await at(-0.1)) !== (await at(0.2));
    };
    expect([await moves(false), await moves(true)]).toEqual([false, true]);
  });

  test('it may draw outside its frame, clipped and with a shadow', async () => {
    const square = (x, side) => new Q.Path().addRect({ x, y: 0, width: side, height: side });
    const renderer = {
      sizeThatFits: () => ({ width: 20, height: 20 }),
      draw(_, context) {
        context.clip(square(-100, 60));
        context.addFilter({ type: 'shadow', color: '#00f', radius: 0, x: 30 });
        context.fill(square(-90, 30), '#f00');
      },
    };
    const { at } = await pixelsOf((await show(<Q.Text renderer={renderer}>a</Q.Text>)).host);
    expect([at(40, 10), at(70, 10), at(85, 10)]).toEqual([
      [255, 0, 0],
      [0, 0, 255],
      [255, 255, 255],
    ]);
  });
});
