// Writes fonts/ from the fonts' npm packages: the files, their notices, and catalogue.json with
// what opentype.js reads from each. With the catalogue, a page need not download opentype.js.
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { parse } from 'opentype.js/dist/opentype.mjs';
import subsetFont from 'subset-font';
import { runnerImport } from 'vite';

const { describeFont } = (await runnerImport('./renderer/text/fonts/describe-font.ts')).module;

const span = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
const LATIN =
  span(0x20, 0x7e) + span(0xa0, 0xff) + span(0x2010, 0x2015) + '‘’‚“”„†•…‹›€™←↑→↓−ıŒœ\u202f';
const FEATURES = ['ccmp', 'kern', 'locl', 'mark', 'mkmk', 'rvrn', 'tnum'];

const INTER = { variationAxes: { opsz: 14 }, keepFeatures: [...FEATURES, 'calt'] };
const inter = (style) => `inter-ui/variable/InterVariable${style}.woff2`;
const fontsource = (name, style) =>
  `@fontsource-variable/${name}/files/${name}-latin-wght-${style}.woff2`;

// Each face is [source, options, characters]. Without characters, every glyph is kept.
const FACES = {
  'inter-latin': [inter(''), INTER, LATIN],
  'inter-latin-italic': [inter('-Italic'), INTER, LATIN],
  inter: [inter(''), INTER],
  'inter-italic': [inter('-Italic'), INTER],
  mono: [fontsource('jetbrains-mono', 'normal'), { keepFeatures: FEATURES }, LATIN],
  'mono-italic': [fontsource('jetbrains-mono', 'italic'), { keepFeatures: FEATURES }, LATIN],
  serif: [fontsource('noto-serif', 'normal'), { keepFeatures: [...FEATURES, 'liga'] }],
  'serif-italic': [fontsource('noto-serif', 'italic'), { keepFeatures: [...FEATURES, 'liga'] }],
};
const NOTICES = {
  inter: 'inter-ui/LICENSE.txt',
  mono: '@fontsource-variable/jetbrains-mono/LICENSE',
  serif: '@fontsource-variable/noto-serif/LICENSE',
};

const catalogue = {};
for (const [name, [source, options, characters]] of Object.entries(FACES)) {
  // WOFF rather than WOFF2: Node inflates it natively, where WOFF2 adds 0.3 s to every test file.
  const file = await subsetFont(await readFile(`node_modules/${source}`), characters, {
    ...options,
    keepAllGlyphs: characters === undefined,
    targetFormat: 'woff',
  });
  await writeFile(`fonts/${name}.woff`, file);
  catalogue[name] = describeFont(parse(Uint8Array.from(file).buffer));
}
await writeFile('fonts/catalogue.json', `${JSON.stringify(catalogue)}\n`);
for (const [name, source] of Object.entries(NOTICES)) {
  await copyFile(`node_modules/${source}`, `fonts/${name}-licence.txt`);
}
