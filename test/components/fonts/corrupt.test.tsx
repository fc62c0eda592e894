import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { font, fontMetrics, measureText, registerFont, Text, textPath } from 'quoin';
import { layout } from 'quoin/testing';
import { toSfnt } from '../../../renderer/text/fonts/unpack.ts';
import { takeMessages } from '../../support/console.ts';
import { SAMPLE, widthIn } from '../../support/font-suite.tsx';
import { runs } from '../../support/runs.ts';

const read = (format) =>
  new Uint8Array(
    readFileSync(
      `node_modules/@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-latin-400-normal.${format}`,
    ),
  );
const FILES = { TTF: await toSfnt(read('woff')), WOFF: read('woff'), WOFF2: read('woff2') };

let count = 0;

/** Whether the file was taken. Either way, text in its family must still be laid out. */
async function isAccepted(source) {
  const family = `Damaged ${count++}`;
  const error = await registerFont({ family, source }).catch((reason) => reason);
  // The parser may have warnings of its own.
  const reports = takeMessages().filter((message) => message.includes(family));
  expect(reports).toHaveLength(error ? 1 : 0);
  if (error) {
    expect(error.message).toMatch(`the font "${family}" did not load`);
    expect(error.message).toMatch('Pass a whole TTF, OTF, WOFF or WOFF2 file.');
    expect(widthIn({ family })).toBe(widthIn('body'));
    return false;
  }
  const { width, height } = measureText(SAMPLE, { font: { family }, width: 100 });
  const numbers = [width, height, ...Object.values(fontMetrics({ family }))];
  expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
  const result = layout(<Text modifiers={[font({ family })]}>{SAMPLE}</Text>, { width: 100 });
  expect(result.describe()).not.toContain('NaN');
  result.unmount();
  const outline = await textPath(SAMPLE, { font: { family } });
  expect(JSON.stringify(outline.commands)).not.toContain('null');
  takeMessages();
  return true;
}

/** Where each table of a TTF starts, by its tag. */
function tablesOf(bytes) {
  const view = new DataView(bytes.buffer);
  const records = Array.from({ length: view.getUint16(4) }, (_, index) => 12 + 16 * index);
  const tagAt = (offset) => String.fromCharCode(...bytes.subarray(offset, offset + 4));
  return Object.fromEntries(records.map((record) => [tagAt(record), view.getUint32(record + 8)]));
}

const TABLES = tablesOf(FILES.TTF);

function overwritten(bytes, patches) {
  const copy = bytes.slice();
  for (const [start, byte, length] of patches) copy.fill(byte, start, start + length);
  return copy;
}

test.each(Object.keys(FILES))('a %s that is cut short anywhere is refused', async (format) => {
  const bytes = FILES[format];
  expect(await isAccepted(bytes)).toBe(true);
  // The last bytes may be padding.
  const length = fc.nat(bytes.length - 5);
  await fc.assert(
    fc.asyncProperty(length, async (end) => !(await isAccepted(bytes.subarray(0, end)))),
    runs(15),
  );
});

test.each(Object.keys(FILES))('a %s with wrong bytes is refused, or is usable', async (format) => {
  const bytes = FILES[format];
  // Counts and offsets, which do the most harm, are in the headers.
  const headers = format === 'TTF' ? [0, ...Object.values(TABLES)] : [0, 48];
  const inHeader = fc.tuple(fc.constantFrom(...headers), fc.nat(63)).map(([a, b]) => a + b);
  const patch = fc.tuple(
    fc.oneof(inHeader, fc.nat(bytes.length)),
    fc.oneof(fc.constantFrom(0, 0x7f, 0xff), fc.nat(255)),
    fc.constantFrom(1, 2, 4, 64),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(patch, { minLength: 1, maxLength: 3 }), async (patches) => {
      await isAccepted(overwritten(bytes, patches));
    }),
    runs(25),
  );
});

test('a font whose em has no units is refused', async () => {
  expect(await isAccepted(overwritten(FILES.TTF, [[TABLES.head + 18, 0, 2]]))).toBe(false);
});

test('a WOFF2 that would send the decoder round in circles is refused', async () => {
  expect(await isAccepted(overwritten(FILES.WOFF2, [[2121, 237, 1]]))).toBe(false);
});

test('a WOFF that asks for gigabytes is refused', async () => {
  expect(await isAccepted(overwritten(FILES.WOFF, [[16, 0x7f, 1]]))).toBe(false);
});
