import { describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { font, Host, Text } from 'quoin';
import { FONTS, layOutStrings, registerScripts, STRINGS } from '../support/scripts.ts';
import { mount } from './support/page.ts';

const TOLERANCE = 0.1;

await registerScripts('/node_modules');

function expectAgreement(actual, expected) {
  expect(actual).toHaveLength(STRINGS.length);
  const rows = STRINGS.map((string, index) => [string, actual[index] - expected[index]]);
  expect(rows.filter(([, difference]) => !(Math.abs(difference) <= TOLERANCE))).toEqual([]);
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

describe.each(Object.keys(FONTS))('with %s', (fontName) => {
  test('Node and Chromium lay out the same widths', async () => {
    expectAgreement(await commands.widthsInNode(fontName), layOutStrings(fontName));
  });

  test('the DOM paints the width that was measured', () => {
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
