import { describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { font, Host, ready, testID, Text } from 'quoin';
import { frameOf } from 'quoin/testing';
import { FONTS, layOutStrings, registerScripts, STRINGS } from '../support/scripts.ts';
import { ENGINE, isChromium, skipIn } from './support/engine.ts';
import { mount } from './support/page.ts';

const TOLERANCE = 0.1;

await registerScripts('/node_modules');

/** Firefox rounds each advance to a 60th of a pixel. WebKit kerns a little otherwise beside Arabic. */
const LEEWAY = { chromium: 0, firefox: 0.1, webkit: 0.6 }[ENGINE];

function expectAgreement(actual, expected) {
  expect(actual).toHaveLength(STRINGS.length);
  const rows = STRINGS.map((string, index) => [string, actual[index] - expected[index]]);
  expect(rows.filter(([, difference]) => !(Math.abs(difference) <= TOLERANCE + LEEWAY))).toEqual(
    [],
  );
}

/** Shows the strings in turn, and gives what `read` finds for each. */
function paintStrings(fontName, painter, read) {
  const { container, rerender } = mount(null);
  return STRINGS.map((string) => {
    rerender(
      <Host painter={painter} width={4000}>
        <Text modifiers={[font(FONTS[fontName])]}>{string}</Text>
      </Host>,
    );
    return read(container, string);
  });
}

test('there are at least 200 distinct strings', () => {
  expect(new Set(STRINGS).size).toBeGreaterThanOrEqual(200);
});

test.each([15, 25])('monospaced text of %d points gains no pixel by rounding', async (size) => {
  const { container } = mount(
    <Host width={4000}>
      <Text modifiers={[font({ design: 'monospaced', size }), testID('words')]}>Celadon glaze</Text>
    </Host>,
  );
  await ready();
  expect(frameOf(container.querySelector('[data-testid=words]')).width).toBe((13 * size * 3) / 5);
});

describe.each(Object.keys(FONTS))('with %s', (fontName) => {
  test('Node and the browser lay out the same widths', async () => {
    if (fontName.includes('serif') && !isChromium)
      skipIn(ENGINE, 'this engine builds a missing letter from the font’s own marks');
    expectAgreement(await commands.widthsInNode(fontName), layOutStrings(fontName));
  });

  test('the DOM paints the width that was measured', () => {
    skipIn('webkit', 'a Range there leaves out the kerning after a hyphen, which is painted');
    const painted = paintStrings(fontName, 'dom', (container) => {
      const range = document.createRange();
      const runs = container.querySelectorAll('.quoin-run');
      range.selectNodeContents(container.querySelector('.quoin-text'));
      // Where runs are placed one by one, the source before them is unseen.
      if (runs.length > 0) range.setStartBefore(runs[0]);
      return range.getBoundingClientRect().width;
    });
    expectAgreement(painted, layOutStrings(fontName));
  });

  test('the canvas paints the width that was measured', () => {
    let drawn = [];
    vi.spyOn(CanvasRenderingContext2D.prototype, 'fillText').mockImplementation(function (run, x) {
      // WebKit's ink is found by drawing on a canvas that is not in the page.
      if (this.canvas.isConnected)
        drawn.push({ x, width: this.measureText(run).width, css: this.font });
    });
    const context = document.createElement('canvas').getContext('2d');
    const painted = paintStrings(fontName, 'canvas', (container, string) => {
      const runs = drawn;
      drawn = [];
      Object.assign(context, {
        font: runs[0].css,
        textRendering: 'geometricPrecision',
        direction: getComputedStyle(container.querySelector('.quoin-text')).direction,
      });
      const right = Math.max(...runs.map(({ x, width }) => x + width));
      const left = Math.min(...runs.map(({ x }) => x));
      return { runs: right - left, line: context.measureText(string).width };
    });
    const measured = layOutStrings(fontName);
    for (const kind of ['runs', 'line']) {
      expectAgreement(
        painted.map((widths) => widths[kind]),
        measured,
      );
    }
  });
});
