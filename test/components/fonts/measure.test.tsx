import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { bold, environment, font, fontMetrics, fontWeight, italic, measureText } from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';

const FOX = 'The quick brown fox jumps over the lazy dog';
const LARGEST = environment('dynamicTypeSize', 'accessibility5');
const width = (text, ...modifiers) => measureText(text, { modifiers }).lines[0].width;

await Q.registerFont({
  family: 'Source Sans',
  source: 'node_modules/source-sans/TTF/SourceSans3-Regular.ttf',
});

describe('fontMetrics', () => {
  test('at the size of its em, Inter gives the numbers in its file', () => {
    expect(fontMetrics({ size: 2048 })).toEqual({
      size: 2048,
      ascent: 1984,
      descent: 494,
      capHeight: 1490,
      xHeight: 1118,
      lineHeight: 2478,
    });
  });

  test('a text style has its own line height', () => {
    expect(fontMetrics('title')).toMatchObject({ size: 28, lineHeight: 34 });
    expect(fontMetrics('title', { modifiers: [LARGEST] })).toMatchObject({ size: 58 });
  });

  test('a custom font follows Dynamic Type if it names a text style', () => {
    const size = (more) =>
      fontMetrics({ family: 'Source Sans', size: 34, ...more }, { modifiers: [LARGEST] }).size;
    expect(size({ textStyle: 'body' })).toBe(106);
    expect(size({})).toBe(34);
  });
});

describe('measureText', () => {
  test.each([
    ['no modifiers', {}, []],
    ['a width', { width: 120 }, [italic()]],
    ['a height', { width: 120, height: 70 }, []],
    ['a limit', { width: 120 }, [Q.lineLimit(2), Q.minimumScaleFactor(0.8)]],
    ['trimmed capitals', { width: 200 }, [Q.textBounds('ink'), Q.textCase('uppercase')]],
  ])('it agrees with Text, given %s', (_, proposal, modifiers) => {
    const measured = measureText(FOX, { font: 'title', modifiers, ...proposal });
    const text = <Q.Text modifiers={[font('title'), modifiers, Q.testID('t')]}>{FOX}</Q.Text>;
    const result = layout(text, proposal);
    expect(measured).toMatchObject(result.size);
    expect(measured.lines.map((line) => line.text)).toEqual(result.lines('t'));
  });

  test('it places baselines and lines', () => {
    const modifiers = [Q.multilineTextAlignment('trailing')];
    const measured = measureText('a\nlonger', { modifiers });
    const { ascent } = fontMetrics('body');
    expect([measured.firstBaseline, measured.lastBaseline]).toEqual([ascent, ascent + 22]);
    expect(measured.lines[0].x).toBeCloseTo(measured.width - width('a'));
  });

  test('bad input is named', () => {
    expect(() => measureText(4)).toThrow('measureText(): the text is 4. Pass a string.');
    expect(width('a', Q.padding())).toBe(width('a'));
    expect(takeMessages()).toEqual([expect.stringContaining('padding() is ignored')]);
  });

  test.each([
    ['👨‍👩‍👧', 125],
    ['漢字', 200],
    ['ก', 60],
  ])('%s, which no font has, is estimated at %d hundredths of an em', (text, expected) => {
    expect(width(text, font({ size: 100 }))).toBe(expected);
  });
});

describe('modifiers', () => {
  test('the designs differ, and the monospaced one has a single advance', () => {
    const designs = ['default', 'serif', 'monospaced'];
    expect(new Set(designs.map((design) => width(FOX, font({ design })))).size).toBe(3);
    for (const text of ['iii', 'WWW']) {
      expect(width(text, font({ design: 'monospaced', size: 10 }))).toBeCloseTo(18);
    }
  });

  test('monospacedDigit evens out digits and leaves letters alone', () => {
    expect(width('111')).toBeLessThan(width('000') - 5);
    expect(width('111', Q.monospacedDigit())).toBe(width('000', Q.monospacedDigit()));
    expect(width('Wide', Q.monospacedDigit())).toBe(width('Wide'));
  });

  test('bold and fontWeight outlast a font further in, and can be undone', () => {
    expect(width(FOX, font('title'), bold())).toBe(width(FOX, font({ size: 28, weight: 700 })));
    expect(width(FOX, fontWeight('light'))).toBe(width(FOX, font({ weight: 300 })));
    expect(width(FOX, bold(false), bold())).toBe(width(FOX));
    expect(width(FOX, fontWeight(null), bold())).toBe(width(FOX));
    expect(width(FOX, bold(false), fontWeight(300))).toBe(width(FOX, fontWeight(300)));
  });

  test('italic changes the face, and can be undone', () => {
    expect(width(FOX, italic())).not.toBe(width(FOX));
    expect(width(FOX, italic(false), italic())).toBe(width(FOX));
  });
});

test('useScaledMetric scales as its text style does', () => {
  function Swatch() {
    const size = {
      width: Q.useScaledMetric(17),
      height: Q.useScaledMetric(14, { relativeTo: 'title' }),
    };
    return <Q.Color color="red" modifiers={[Q.frame(size)]} />;
  }
  expect(layout(<Swatch />).size).toEqual({ width: 17, height: 14 });
  const { size } = layout(
    <Q.Group modifiers={[LARGEST]}>
      <Swatch />
    </Q.Group>,
  );
  expect(size.width).toBeCloseTo(53);
  expect(size.height).toBeCloseTo(29);
});
