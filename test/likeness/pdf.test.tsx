// What poppler and qpdf make of a PDF.
import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import * as Q from 'quoin';
import { checkedPdf } from './pdf-tools.ts';

const A4 = { width: 595, height: 842 };
const pdfOf = async (views, options?) =>
  checkedPdf(await Q.renderImage(views, { format: 'pdf', ...options }));
const copied = (pdf) =>
  pdf
    .read('pdftotext')
    .replace(/[\u202a-\u202e\f]/g, '')
    .trim()
    .split(/\n+/);
const listed = (pdf, tool, ...args) =>
  pdf
    .read(tool, ...args)
    .trim()
    .split('\n')
    .slice(2)
    .map((line) => line.trim().split(/\s{1,}/));

for (const [name, subset] of [
  ['noto-sans-arabic', 'arabic'],
  ['noto-sans-devanagari', 'devanagari'],
  ['noto-color-emoji', 'emoji'],
])
  await Q.registerFont({
    family: name,
    source: `node_modules/@fontsource/${name}/files/${name}-${subset}-400-normal.woff2`,
  });

test('text is copied as it was written, in every font and script', async () => {
  const lines = [
    'It’s “the office” ʼn ˮ -> 12:30',
    'Tiếng Việt',
    'Привет, κόσμε',
    'السلام عليكم',
    'हिन्दी की किताब',
    'Hi 👩‍🚀!',
  ];
  const looks = [
    [],
    [Q.bold(), Q.italic()],
    [Q.font({ design: 'serif' })],
    [Q.foregroundStyle(Q.linearGradient({ colors: ['red', 'blue'] }))],
  ];
  const pdf = await pdfOf(
    looks.map((modifiers) => (
      <Q.VStack modifiers={[modifiers, Q.padding()]}>
        <Q.ForEach data={lines}>{(line) => <Q.Text>{line}</Q.Text>}</Q.ForEach>
      </Q.VStack>
    )),
  );
  expect(copied(pdf)).toEqual(looks.flatMap(() => lines));
  // Each is embedded, is a subset, and has a map to Unicode.
  expect(new Set(listed(pdf, 'pdffonts').map((row) => row.slice(-5, -2).join()))).toEqual(
    new Set(['yes,yes,yes']),
  );
});

test('a font keeps hundreds of glyphs apart, on the page and in a faded group', async () => {
  const letters = (first, count) =>
    Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index)).join('');
  const lines = [0x21, 0x4f, 0xc0, 0x100, 0x410, 0x1ea0].map((first) => letters(first, 46));
  const views = lines.map((line) => <Q.Text key={line}>{line}</Q.Text>);
  const pdf = await pdfOf(
    [[], [Q.compositingGroup(), Q.opacity(0.5)]].map((modifiers) => (
      <Q.VStack modifiers={[modifiers, Q.padding()]}>{views}</Q.VStack>
    )),
  );
  expect(copied(pdf)).toEqual([...lines, ...lines]);
});

test('what is not seen cannot be copied', async () => {
  const pdf = await pdfOf(
    <Q.VStack alignment="leading" modifiers={[Q.padding()]}>
      <Q.Text modifiers={[Q.redacted()]}>Redacted</Q.Text>
      <Q.Text modifiers={[Q.blur(4)]}>Blurred</Q.Text>
      <Q.Text modifiers={[Q.opacity(0)]}>Clear</Q.Text>
      <Q.Text
        modifiers={[Q.fixedSize(), Q.frame({ width: 42, alignment: 'leading' }), Q.clipped()]}
      >
        Seen Secret
      </Q.Text>
      <Q.Text modifiers={[Q.fixedSize(), Q.frame({ height: 3, alignment: 'top' }), Q.clipped()]}>
        Sliver
      </Q.Text>
      <Q.Text modifiers={[Q.saturation(0.5), Q.shadow({ radius: 2 })]}>Bitmap</Q.Text>
    </Q.VStack>,
  );
  expect(copied(pdf)).toEqual(['Seen', 'Bitmap']);
});

test('it has a title, a language, an outline, tags and links', async () => {
  const heading = (level, words) => (
    <Q.Text modifiers={[Q.accessibilityHeading(level)]}>{words}</Q.Text>
  );
  const picture = createCanvas(8, 8).toBuffer('image/png');
  const pages = [
    <Q.VStack>
      {heading(1, 'Tides')}
      <Q.Text modifiers={[Q.zIndex(1)]}>Read first</Q.Text>
      <Q.Image source={picture} alt="A harbour" />
      <Q.Link destination="https://example.com/größe (1)">Site</Q.Link>
    </Q.VStack>,
    <Q.VStack>
      {heading(2, 'Neaps')}
      <Q.Text>
        Write to <Q.Link destination="mailto:tides@example.com">us</Q.Link>
      </Q.Text>
    </Q.VStack>,
  ];
  const blob = await Q.renderImage(pages, {
    ...A4,
    format: 'pdf',
    title: 'Tides (<€>)\\',
    language: 'en-GB',
  });
  const pdf = await checkedPdf(blob);
  expect(pdf.read('pdfinfo')).toMatch(/^Title: +Tides \(<€>\)\\\n.*^Tagged: +yes/ms);
  expect(pdf.read('pdfinfo', '-url')).toMatch(
    /1 .*example.com\/gr%C3%B6%C3%9Fe%20\(1\)\n +2 .*mailto:tides@example.com\n/,
  );
  expect(pdf.read('pdfinfo', '-struct-text').replace(/\s+/g, ' ')).toMatch(
    /H1.*"Tides" P.*"Read first" Figure.* Link.*"Site".* H2.*"Neaps"/,
  );
  const json = pdf.read('qpdf', '--json');
  expect(JSON.parse(json).outlines).toMatchObject([
    { title: 'Tides', destpageposfrom1: 1, kids: [{ title: 'Neaps', destpageposfrom1: 2 }] },
  ]);
  for (const entry of ['"/Alt": "u:A harbour"', '"/Lang": "u:en-GB"'])
    expect(json).toContain(entry);
});

test('a JPEG is stored as it is, and any image once; an SVG is sharp', async () => {
  const canvas = createCanvas(400, 300);
  const context = canvas.getContext('2d');
  for (let x = 0; x < 400; x++)
    Object.assign(context, { fillStyle: `hsl(${x * 37} 80% 50%)` }).fillRect(x, 0, 1, 300);
  const jpeg = canvas.toBuffer('image/jpeg');
  const svg = Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><circle r="9" cx="9" cy="9"/></svg>',
  );
  const page = (
    <Q.VStack>
      <Q.Image source={jpeg} />
      <Q.Image source={svg} />
    </Q.VStack>
  );
  const pdf = await pdfOf(Array(10).fill(page));
  const images = listed(pdf, 'pdfimages', '-list').filter(([, , type]) => type === 'image');
  expect([images.length, new Set(images.map((row) => row[10])).size]).toEqual([20, 2]);
  expect([images[0][8], images[1][12]]).toEqual(['jpeg', '360']);
  expect(pdf.size).toBeLessThan(jpeg.length + 12_000);
});

test('twenty pages of text are small, and the same each time', async () => {
  const sentence = (number) =>
    `Line ${number} of the statement tells of ${number * 7919} crates, which came by ferry. `;
  const pages = Array.from({ length: 20 }, (_, page) => (
    <Q.Text modifiers={[Q.font({ size: 12 }), Q.padding(40)]}>
      {Array.from({ length: 55 }, (_, line) => sentence(page * 55 + line)).join('')}
    </Q.Text>
  ));
  const [first, second] = await Promise.all(
    [1, 2].map(() => Q.renderImage(pages, { ...A4, format: 'pdf' })),
  );
  expect(
    Buffer.from(await first.arrayBuffer()).equals(Buffer.from(await second.arrayBuffer())),
  ).toBe(true);
  expect((await checkedPdf(first)).size).toBeLessThan(200_000);
});
