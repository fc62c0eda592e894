import { readFile } from 'node:fs/promises';
import { render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { Text } from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { marksOf } from '../../support/marks.ts';
import { Boundary, PAINTERS } from '../../support/views.tsx';

for (const script of ['arabic', 'devanagari']) {
  const file = `node_modules/@fontsource/noto-sans-${script}/files/noto-sans-${script}-${script}-400-normal.woff2`;
  await Q.registerFont({ family: script, source: await readFile(file) });
}

function layoutOf(children, modifiers, proposal) {
  let seen;
  layout(
    <Text renderer={{ draw: (given) => (seen = given) }} modifiers={modifiers}>
      {children}
    </Text>,
    proposal,
  );
  return seen;
}
const glyphsOf = (...args) => layoutOf(...args).flat(2);
const texts = (parts) => parts.map(({ text }) => text);

function draw(work) {
  render(
    <Q.Host>
      <Text renderer={{ draw: work }}>Hi</Text>
    </Q.Host>,
  );
  return marksOf(screen.getByText('Hi'));
}

describe('the layout', () => {
  test('lines, runs and glyphs have their ranges, bounds and attributes', () => {
    const Tag = Q.textAttributeKey();
    const content = [
      'one ',
      <Text key="t" modifiers={[Q.customAttribute(Tag, 7)]}>
        two
      </Text>,
      '\nsix',
    ];
    const lines = layoutOf(content);
    expect(lines.map(({ range }) => range)).toEqual([
      { start: 0, end: 7 },
      { start: 8, end: 11 },
    ]);
    expect(lines.map((line) => line.attribute(Tag))).toEqual([7, undefined]);
    expect(lines[0].map((run) => [run.text, run.attribute(Tag)])).toEqual([
      ['one ', undefined],
      ['two', 7],
    ]);
    expect(lines[0][1].map((glyph) => [glyph.range.start, glyph.attribute(Tag)])).toEqual([
      [4, 7],
      [5, 7],
      [6, 7],
    ]);
    const [first, second] = lines.map((line) => line.typographicBounds);
    expect(second.origin.y - first.origin.y).toBeCloseTo(22);
    expect(first.rect).toMatchObject({ x: 0, y: 0, height: first.ascent + first.descent });
  });

  test('glyphs are kerned, and add up to their line', () => {
    const [line] = layoutOf('AVATAR Wave To Yo.');
    const { origin, width } = line[0].at(-1).typographicBounds;
    expect(origin.x + width).toBeCloseTo(167.44, 1);
    expect(line.typographicBounds.width).toBeCloseTo(167.44, 1);
  });

  test('a ligature, an emoji, a flag and a marked letter are one glyph each', () => {
    expect(texts(glyphsOf('office', [Q.font({ design: 'serif' })]))).toEqual([
      'o',
      'ffi',
      'c',
      'e',
    ]);
    expect(texts(glyphsOf('👨‍👩‍👧🇳🇴e\u0301\u0323'))).toEqual(['👨‍👩‍👧', '🇳🇴', 'e\u0301\u0323']);
  });

  test('a Devanagari syllable is one glyph', () => {
    expect(texts(glyphsOf('क्षत्रिय'))).toEqual(['क्ष', 'त्रि', 'य']);
  });

  test('Arabic letters join, also across a change of colour, and run from the right', () => {
    const outline = ({ path, typographicBounds: { origin } }) => {
      const { width, height } = path.offsetBy({ x: -origin.x }).boundingRect;
      return `${width.toFixed(2)} ${height.toFixed(2)}`;
    };
    const joined = glyphsOf('ععع');
    expect(joined.map(({ range }) => range.start)).toEqual([2, 1, 0]);
    expect(new Set([...joined, ...glyphsOf('ع')].map(outline)).size).toBe(4);
    const coloured = glyphsOf([
      'ع',
      <Text key="t" modifiers={[Q.foregroundStyle('red')]}>
        ع
      </Text>,
      'ع',
    ]);
    expect(coloured.map(outline)).toEqual(joined.map(outline));
  });

  test('an ellipsis is a glyph with an empty range', () => {
    const lines = layoutOf('A long line of text', [Q.lineLimit(1)], { width: 60 });
    const { text, range } = lines.flat(2).at(-1);
    expect([lines.isTruncated, text, range.end - range.start]).toEqual([true, '…', 0]);
  });

  test('trimmed bounds and shrinking move the layout with them', () => {
    const modifiers = [Q.font({ size: 200 }), Q.textBounds('capHeight'), Q.minimumScaleFactor(0.1)];
    const lines = layoutOf('44', modifiers, { height: 50 });
    expect(lines[0].typographicBounds.origin.y).toBeCloseTo(lines.size.height);
    expect(lines.flat(2)[0].path.boundingRect.height).toBeCloseTo(50, 0);
  });
});

describe('the context', () => {
  const square = () => new Q.Path().addRect({ x: 0, y: 0, width: 10, height: 10 });

  test('a copy draws to the same place, and its changes stay its own', () => {
    const marks = draw((_, context) => {
      context.translate({ x: 5 });
      const copy = context.copy();
      copy.scale(2);
      copy.translate({ x: 1 });
      copy.opacity = 0.5;
      copy.clip(square());
      copy.addFilter({ type: 'blur', radius: 3 });
      copy.fill(square());
      context.stroke(square(), 'red', { lineWidth: 2 });
    });
    expect(marks).toMatchObject([
      {
        opacity: 0.5,
        transform: { a: 2, tx: 7 },
        filters: [{ radius: 6 }],
        figure: { kind: 'fill' },
      },
      {
        opacity: 1,
        transform: { a: 1, tx: 5 },
        filters: [],
        clips: [],
        figure: { kind: 'stroke' },
      },
    ]);
    expect(marks[0].clips[0].path.boundingRect).toEqual({ x: 7, y: 0, width: 20, height: 20 });
  });

  test('a path is drawn as it was when it was passed', () => {
    const [{ figure }] = draw((_, context) => {
      const path = square();
      context.fill(path);
      path.addLine({ x: 99, y: 99 });
    });
    expect(figure.path.boundingRect.width).toBe(10);
  });

  test('NaN warns, and draws nothing wrong', () => {
    const marks = draw((text, context) => {
      context.rotate(NaN);
      context.fill(square().addLine({ x: NaN, y: 0 }));
      context.draw(text);
    });
    expect(marks).toMatchObject([{ transform: { a: 1 }, figure: { kind: 'runs' } }]);
    expect(takeMessages()).toEqual([
      expect.stringContaining('by NaN'),
      expect.stringContaining('<Text>: a path has a point at (NaN, 0)'),
    ]);
  });
});

describe('sizeThatFits', () => {
  test('it sets the size, and the text is drawn as it was measured', () => {
    const renderer = {
      draw() {},
      sizeThatFits: (_, text) => ({ ...text.sizeThatFits({ width: 40 }), width: 300 }),
    };
    const result = layout(
      <Text renderer={renderer} modifiers={[Q.testID('t')]}>
        one two
      </Text>,
    );
    expect([result.size.width, result.lines('t')]).toEqual([300, ['one', 'two']]);
  });

  test('an answer that is no size says so', () => {
    const renderer = { draw() {}, sizeThatFits: (proposal) => proposal };
    expect(() => layout(<Text renderer={renderer}>a</Text>)).toThrow(
      /<Text>: sizeThatFits\(\) answered \{\}\. Return \{ width, height \}/,
    );
  });
});

test('the modifier is inherited, the prop beats it, and draw sees its animatableData', () => {
  const seen = [];
  const named = (animatableData) => ({
    animatableData,
    draw([line]) {
      seen.push([line.text, this.animatableData]);
    },
  });
  layout(
    <Q.VStack modifiers={[Q.textRenderer(named(1))]}>
      <Text>a</Text>
      <Text renderer={named(2)}>b</Text>
      <Text renderer={null}>c</Text>
    </Q.VStack>,
  );
  expect(seen).toEqual([
    ['a', 1],
    ['b', 2],
  ]);
});

test.each(PAINTERS)(
  'a throw from draw reaches the nearest boundary once, with the %s painter',
  (painter) => {
    const onError = vi.fn();
    const draw = () => {
      throw new Error('Broken');
    };
    render(
      <Q.Host painter={painter}>
        <Boundary onError={onError} fallback={<Text>Sorry</Text>}>
          <Text renderer={{ draw }}>a</Text>
        </Boundary>
      </Q.Host>,
    );
    expect(screen.getByText('Sorry')).toBeVisible();
    expect(onError).toHaveBeenCalledOnce();
    expect(takeMessages()).toEqual(['Error: Broken']);
  },
);

test('textPath gives outlines that stand on the baseline, in the weight asked for', async () => {
  const boxOf = async (weight) =>
    (await Q.textPath('I', { font: { size: 2048, weight } })).boundingRect;
  const [regular, black] = [await boxOf('regular'), await boxOf('black')];
  expect([regular.height, regular.y + regular.height]).toEqual([1490, 1984]);
  expect(black.width).toBeGreaterThan(regular.width * 1.5);
});
