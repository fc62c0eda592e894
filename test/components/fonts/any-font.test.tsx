import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { font, fontMetrics, measureText, registerFont, textBounds, textPath } from 'quoin';
import 'quoin/testing';
import { bundledFamily } from '../../../renderer/text/fonts/bundled.ts';
import { readTables, viewOf, writeSfnt } from '../../../renderer/text/fonts/sfnt.ts';
import { takeMessages } from '../../support/console.ts';
import { CASES, loraAt, registerCases, widthOf } from '../../support/font-cases.ts';

await registerCases('node_modules');

const read = (name) =>
  new Uint8Array(readFileSync(`node_modules/source-sans/TTF/SourceSans3-${name}.ttf`));
const width = (text, options) => measureText(text, { font: options }).lines[0].width;

test.each(Object.entries(CASES))('%s changes the width', async (_, [text, modifiers, others]) => {
  expect(
    Math.abs((await widthOf(text, modifiers)) - (await widthOf(text, others))),
  ).toBeGreaterThan(0.5);
});

test('subsets keep the kerning of the Latin one, and weight 200 is not Thin', () => {
  expect(width('AVATAR WAY', { family: 'Lora' })).toBe(
    width('AVATAR WAY', { family: 'Lora Latin' }),
  );
  expect(width('Wave', { family: 'Poppins', weight: 200 })).toBe(
    width('Wave', { family: 'Poppins 200' }),
  );
});

test('a file serves only its unicodeRange', async () => {
  await registerFont({
    family: 'Digits',
    source: loraAt('node_modules', 'latin'),
    unicodeRange: 'U+3?',
  });
  expect(width('47', { family: 'Digits' })).toBe(width('47', { family: 'Lora Latin' }));
  expect(width('Way', { family: 'Digits' })).toBeCloseTo(width('Way', 'body'));
});

test.each(['łąęż', 'Приветё', 'Ελλάδα', 'ἄλφα', 'Việt', 'Қазақ'])(
  '%s is monospaced in that design',
  (text) => {
    expect(width(text, { design: 'monospaced', size: 10 })).toBeCloseTo(6 * text.length);
  },
);

describe('each character of Inter', () => {
  const charactersOf = ({ description: { coverage } }) =>
    coverage.flatMap((edge, index) =>
      Array.from({ length: index % 2 === 0 ? coverage[index + 1] - edge : 0 }, (_, step) =>
        String.fromCodePoint(edge + step),
      ),
    );
  // Inter's private code points are alternates of its own.
  const characters = charactersOf(
    bundledFamily('default').find(({ name }) => name === 'inter'),
  ).filter((each) => !/\p{C}/u.test(each));
  const lackedBy = (design) =>
    characters.filter(
      (each) => !bundledFamily(design).some((face) => face.covers(each.codePointAt(0))),
    );

  test('is in the monospaced design, but for five marks of mathematics', () => {
    expect(characters.length).toBeGreaterThan(2000);
    expect(lackedBy('monospaced')).toEqual([...'\u20db\u20dc\u20dd\u20de\u20e8']);
  });

  test.each([{}, { weight: 'bold' }])('takes one cell there, with %j', (options) => {
    const font = { design: 'monospaced', size: 10, ...options };
    const spacing = characters.filter((each) => !/[\p{M}\p{Z}\p{Emoji_Presentation}]/u.test(each));
    expect(spacing.filter((each) => Math.abs(width(each, font) - 6) > 0.01)).toEqual([]);
  });

  test.each(['и\u0301', 'q\u0301', 'a\u0305', 'ł\u0323'])(
    'has its mark in that cell, as in %s',
    async (text) => {
      const { x, width } = (await textPath(text, { font: { design: 'monospaced', size: 10 } }))
        .boundingRect;
      expect(x + width).toBeLessThan(6.5);
    },
  );

  test('is in the serif design, but for three rare signs and some pictographs', () => {
    expect(lackedBy('serif').filter((each) => !/\p{So}/u.test(each))).toEqual([...'฿ↅↆ']);
    expect(lackedBy('serif').length).toBeLessThan(40);
  });
});

test('outlines of a variable font are those of its weight', async () => {
  for (const text of ['"', ':']) {
    const options = { size: 100, weight: 'bold' };
    const { width, height } = measureText(text, {
      font: options,
      modifiers: [textBounds('ink')],
    });
    const box = (await textPath(text, { font: options })).boundingRect;
    expect([box.width, box.height]).toEqual([expect.closeTo(width, 0), expect.closeTo(height, 0)]);
  }
});

describe('a collection', () => {
  function collect(...files) {
    const starts = files.map(
      (_, index) => 32 + files.slice(0, index).reduce((sum, { length }) => sum + length, 0),
    );
    const bytes = new Uint8Array(starts.at(-1) + files.at(-1).length);
    const view = viewOf(bytes);
    bytes.set(new TextEncoder().encode('ttcf'));
    view.setUint32(8, files.length);
    files.forEach((file, index) => {
      const start = starts[index];
      bytes.set(file, start);
      view.setUint32(12 + 4 * index, start);
      for (let table = 0; table < view.getUint16(start + 4); table++) {
        const field = start + 20 + 16 * table;
        view.setUint32(field, view.getUint32(field) + start);
      }
    });
    return bytes;
  }
  const source = collect(read('Regular'), read('Bold'));

  test('gives a family all its weights, or the one at an index', async () => {
    await registerFont({ family: 'Both', source });
    await registerFont({ family: 'Second', source, index: 1 });
    expect(width('Wave', { family: 'Both', weight: 700 })).toBe(
      width('Wave', { family: 'Second' }),
    );
    expect(width('Wave', { family: 'Both' })).toBeLessThan(width('Wave', { family: 'Second' }));
  });

  test('has no font past its end', async () => {
    await expect(registerFont({ family: 'Third', source, index: 2 })).rejects.toThrow(
      'no font at index 2',
    );
    takeMessages();
  });
});

test('USE_TYPO_METRICS chooses the other ascent', async () => {
  const ascentWith = async (family, bit) => {
    const tables = readTables(read('Regular'));
    const os2 = viewOf(tables.get('OS/2'));
    os2.setUint16(62, 0x40 | bit);
    os2.setInt16(68, 555);
    await registerFont({ family, source: writeSfnt(tables) });
    return fontMetrics({ family, size: 1000 }).ascent;
  };
  expect(await ascentWith('Typo', 0x80)).toBeCloseTo(555);
  expect(await ascentWith('Hhea', 0)).toBeGreaterThan(900);
});

test('a font of bitmaps is taken', async ({ skip }) => {
  const source = '/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf';
  skip(!existsSync(source), 'it needs Debian’s fonts-noto-color-emoji');
  await registerFont({ family: 'Emoji', source });
  expect(width('👩‍🚀', { family: 'Emoji', size: 100 })).toBeCloseTo(124.5, 0);
});

test.each([
  ['no font', 'nonsense', 'its format is unknown'],
  ['a font', 'wOF2', 'it is longer than'],
])('a download that starts like %s and never ends is refused', async (family, start, reason) => {
  const server = createServer((_, response) => {
    const pour = () => response.write(Buffer.alloc(1 << 20), (error) => error || pour());
    response.write(start, pour);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const source = `http://127.0.0.1:${server.address().port}/`;
  await expect(registerFont({ family, source })).rejects.toThrow(reason);
  takeMessages();
});

test('a feature or an axis that the font lacks is warned of', () => {
  width('a', { features: { smcp: true }, axes: { wdth: 80 } });
  expect(takeMessages()).toEqual([expect.stringContaining('the font "inter" has no smcp, wdth')]);
});

test.each([
  [{ features: { 'a"b': true } }, 'features has the tag "a\\"b"'],
  [{ features: ['smcp'] }, 'features is ["smcp"]'],
  [{ axes: { wght: 300 } }, 'Pass it as weight.'],
  [{ axes: { wdth: '80' } }, 'axes.wdth is "80"'],
])('%j is a mistake', (options, message) => {
  expect(() => measureText('a', { modifiers: [font(options)] })).toThrow(message);
});

test('so is a unicodeRange that CSS would not take', () => {
  expect(() => registerFont({ family: 'A', source: 'a.ttf', unicodeRange: 'latin' })).toThrow(
    'unicodeRange is "latin"',
  );
});
