import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { act, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { bold, font, Host, italic, measureText, ready, registerFont, Text } from 'quoin';
import { frameOf } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { describeRegistration, REGULAR, SAMPLE, widthIn } from '../../support/font-suite.tsx';

const addressOf = (file) => `node_modules/source-sans/${file}`;
const bytesOf = (file) => readFile(addressOf(file));
const BOLD = 'TTF/SourceSans3-Bold.ttf';
const ITALIC = 'TTF/SourceSans3-It.ttf';

describeRegistration({
  addressOf,
  bytesOf,
  settle: () => act(ready),
  show(family, painter) {
    render(
      <Host painter={painter}>
        <Text modifiers={[font({ family })]}>{SAMPLE}</Text>
      </Host>,
    );
    return () => frameOf(screen.getByText(SAMPLE)).width;
  },
});

async function widthOfFile(file) {
  await registerFont({ family: file, source: addressOf(file) });
  return widthIn({ family: file });
}

test.each([
  ['a file: URL', () => pathToFileURL(addressOf(REGULAR))],
  ['a file: URL in a string', () => pathToFileURL(addressOf(REGULAR)).href],
  ['a data: URL', (bytes) => `data:font/ttf;base64,${bytes.toString('base64')}`],
  ['an ArrayBuffer', (bytes) => new Uint8Array(bytes).buffer],
  ['a part of a buffer', (bytes) => Buffer.concat([Buffer.alloc(7), bytes]).subarray(7)],
])('the source may be %s', async (family, toSource) => {
  await registerFont({ family, source: toSource(await bytesOf(REGULAR)) });
  expect(widthIn({ family })).toBe(await widthOfFile(REGULAR));
});

test('each file serves the weight and the slant that it names', async () => {
  for (const file of [ITALIC, REGULAR, BOLD]) {
    await registerFont({ family: 'Own', source: addressOf(file) });
  }
  expect(widthIn({ family: 'Own' })).toBe(await widthOfFile(REGULAR));
  expect(widthIn({ family: 'Own' }, bold())).toBe(await widthOfFile(BOLD));
  expect(widthIn({ family: 'Own' }, italic())).toBe(await widthOfFile(ITALIC));
});

test('weight and italic overrule the file', async () => {
  await registerFont({ family: 'Swapped', source: addressOf(BOLD), weight: 'regular' });
  await registerFont({ family: 'Swapped', source: addressOf(ITALIC), weight: 700, italic: false });
  expect(widthIn({ family: 'Swapped' })).toBe(await widthOfFile(BOLD));
  expect(widthIn({ family: 'Swapped' }, bold())).toBe(await widthOfFile(ITALIC));
});

test('the same file is loaded once', async () => {
  const register = (source) => registerFont({ family: 'Twice', source });
  expect(register(addressOf(BOLD))).toBe(register(addressOf(BOLD)));
  const [first, second] = [await bytesOf(REGULAR), await bytesOf(REGULAR)];
  expect(register(first)).toBe(register(second));
  await Promise.all([register(first), register(addressOf(BOLD))]);
});

test('a file that failed is tried again', async () => {
  const register = () => registerFont({ family: 'Retried', source: 'absent.ttf' });
  await expect(register()).rejects.toThrow('"Retried" at absent.ttf');
  await expect(register()).rejects.toThrow('"Retried" at absent.ttf');
  expect(takeMessages()).toHaveLength(2);
});

test('a chain takes each character from the first family that has it', async () => {
  const source =
    'node_modules/@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2';
  await registerFont({ family: 'Hebrew', source });
  const sourceSans = await widthOfFile(REGULAR);
  expect(widthIn({ family: ['Hebrew', REGULAR] })).not.toBe(widthIn({ family: 'Hebrew' }));
  const width = (text, family) => measureText(text, { font: { family } }).lines[0].width;
  expect(width('abcשלום', [REGULAR, 'Hebrew'])).toBeCloseTo(
    width('abc', REGULAR) + width('שלום', 'Hebrew'),
  );
  expect(widthIn({ family: [REGULAR, 'Inter'] })).toBe(sourceSans);
  expect(widthIn({ family: ['Inter', REGULAR] })).toBe(widthIn('body'));
});

test('a registered Inter takes the name from the bundled one', async () => {
  await registerFont({ family: 'Inter', source: addressOf(BOLD) });
  expect(widthIn({ family: 'Inter' })).toBe(await widthOfFile(BOLD));
});

test.each([
  [{ source: 'a.ttf' }, 'family is undefined. Pass a name for it.'],
  [{ family: 'A', source: 3 }, 'source is 3. Pass the URL or the bytes of a font file.'],
  [{ family: 'A', source: 'a.ttf', italic: 'yes' }, 'italic is "yes". Pass true or false.'],
  [{ family: 'A', url: 'a.ttf' }, 'there is no option "url"'],
])('%j is a mistake', (options, message) => {
  expect(() => registerFont(options)).toThrow(`Quoin: registerFont(): ${message}`);
});
