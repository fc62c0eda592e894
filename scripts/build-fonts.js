// Writes fonts/ from the fonts' npm packages: the files, their notices, and catalogue.json with
// what opentype.js reads from each. With the catalogue, a page need not download opentype.js.
import { existsSync } from 'node:fs';
import { copyFile, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { parse } from 'opentype.js/dist/opentype.mjs';
import subsetFont from 'subset-font';
import decompress from 'woff2-encoder/decompress';
import { runnerImport } from 'vite';

const { describeFont } = (await runnerImport('./renderer/text/fonts/describe-font.ts')).module;

const { readTables } = (await runnerImport('./renderer/text/fonts/sfnt.ts')).module;
const { toSfnt } = (await runnerImport('./renderer/text/fonts/unpack.ts')).module;

const span = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)).join('');

const LATIN =
  span(0x20, 0x7e) + span(0xa0, 0xff) + span(0x2010, 0x2015) + '‘’‚“”„†•…‹›€™←↑→↓−ıŒœ\u202f';

const FEATURES = ['ccmp', 'kern', 'locl', 'mark', 'mkmk', 'rvrn', 'tnum'];
const SUBSETS = [
  'latin',
  'vietnamese',
  'latin-ext',
  'cyrillic',
  'cyrillic-ext',
  'greek',
  'greek-ext',
  'math',
];

// The sources of each design, in order. A later one gives only the characters that are still missing.
const DESIGNS = {
  mono: { families: ['jetbrains-mono', 'noto-sans-mono'], keepFeatures: FEATURES },
  rounded: { families: ['nunito'] },
  serif: { families: ['noto-serif'] },
};

const NOTICES = {
  inter: 'inter-ui/LICENSE.txt',
  mono: '@fontsource-variable/jetbrains-mono/LICENSE',
  'mono-more': '@fontsource-variable/noto-sans-mono/LICENSE',
  rounded: '@fontsource-variable/nunito/LICENSE',
  serif: '@fontsource-variable/noto-serif/LICENSE',
};

const catalogue = {};
const describe = async (file) =>
  describeFont(readTables(await toSfnt(Uint8Array.from(file))), parse);

const charactersOf = ({ coverage }) =>
  coverage.flatMap((edge, index) =>
    index % 2 === 0 ? [...span(edge, coverage[index + 1] - 1)] : [],
  );

/** Without characters, every glyph is kept. */
async function write(name, source, options, characters) {
  // WOFF rather than WOFF2: Node inflates it natively, where WOFF2 adds 0.3 s to every test file.
  const file = await subsetFont(await readFile(source), characters, {
    ...options,
    keepAllGlyphs: characters === undefined,
    targetFormat: 'woff',
  });
  await writeFile(`fonts/${name}.woff`, file);
  const { coverage, ...description } = await describe(file);
  const steps = coverage.map((edge, index) => edge - (coverage[index - 1] ?? 0));
  catalogue[name] = { ...description, steps };
  return charactersOf({ coverage });
}

for (const file of await readdir('fonts')) await rm(`fonts/${file}`);

for (const style of ['normal', 'italic']) {
  const suffix = style === 'italic' ? '-italic' : '';
  const inter = `node_modules/inter-ui/variable/InterVariable${suffix && '-Italic'}.woff2`;
  const variationAxes = { opsz: 14 };
  await write(
    `inter-latin${suffix}`,
    inter,
    { variationAxes, keepFeatures: [...FEATURES, 'calt'] },
    LATIN,
  );
  const wanted = new Set(await write(`inter${suffix}`, inter, { variationAxes }));

  for (const [design, { families, ...options }] of Object.entries(DESIGNS)) {
    const done = new Set();
    for (const [rank, family] of families.entries()) {
      for (const subset of SUBSETS) {
        const source = `node_modules/@fontsource-variable/${family}/files/${family}-${subset}-wght-${style}.woff2`;
        if (!existsSync(source)) continue;
        const all = charactersOf(await describe(await decompress(await readFile(source))));
        // A mark has to be in the file of the letter that it lies on.
        const isNew = (each) => !done.has(each) && (wanted.has(each) || subset === 'latin');
        const own = all.filter((each) => isNew(each) || (rank === 0 && /\p{M}/u.test(each)));
        if (own.filter(isNew).length < 8) continue;
        await write(
          `${design}-${subset}${rank > 0 ? '-more' : ''}${suffix}`,
          source,
          options,
          own.join(''),
        );
        for (const each of own) done.add(each);
      }
    }
    const share = [...wanted].filter((each) => done.has(each)).length;
    console.log(`${design}${suffix} has ${share} of Inter's ${wanted.size} characters`);
  }
}
await writeFile('fonts/catalogue.json', `${JSON.stringify(catalogue)}\n`);
for (const [name, source] of Object.entries(NOTICES)) {
  await copyFile(`node_modules/${source}`, `fonts/${name}-licence.txt`);
}
