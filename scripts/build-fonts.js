// Writes fonts/ from the fonts' npm packages: the files, their notices, and catalogues of
// what opentype.js reads from each. With those, a page need not download opentype.js.
import { existsSync } from 'node:fs';
import { copyFile, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import subsetFont from 'subset-font';
import decompress from 'woff2-encoder/decompress';
import { addWoff2, catalogue, charactersIn, span, writeFace } from './fonts/font-files.js';
import { inCell, makeFont, spelledOut, thoseInOneCell } from './fonts/made-glyphs.js';

const LATIN =
  span(0x20, 0x7e) + span(0xa0, 0xff) + span(0x2010, 0x2015) + '‘’‚“”„†•…‹›€™←↑→↓−ıŒœ\u202f';
/** A mark has to be in the file of the letter that it lies on. */
const MARKED = span(0x41, 0x5a) + span(0x61, 0x7a);
const MORE_MARKED = MARKED + span(0xc0, 0x17f) + span(0x391, 0x3c9) + span(0x400, 0x45f);

const isMark = (character) => /\p{M}/u.test(character);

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

/** Few pages have light text, and without those weights the file that all download is a quarter smaller. */
const LATIN_WEIGHTS = {
  normal: [
    ['inter-latin', { min: 400, max: 900, default: 400 }],
    ['inter-latin-light', { min: 100, max: 400, default: 400 }],
  ],
  italic: [['inter-latin-italic']],
};

const NOTICES = {
  inter: 'inter-ui/LICENSE.txt',
  mono: '@fontsource-variable/jetbrains-mono/LICENSE',
  'mono-more': '@fontsource-variable/noto-sans-mono/LICENSE',
  rounded: '@fontsource-variable/nunito/LICENSE',
  serif: '@fontsource-variable/noto-serif/LICENSE',
  'serif-symbols': '@fontsource/stix-two-math/LICENSE',
};

const packaged = (path) => readFile(`node_modules/${path}`);
const variationAxes = { opsz: 14 };

/** Writes a design in the subsets that Fontsource has of it. Gives the characters of all of them. */
async function writeSubsets(design, style, wanted) {
  const { families, ...options } = DESIGNS[design];
  const done = new Set();
  for (const [rank, family] of families.entries()) {
    for (const subset of SUBSETS) {
      const path = `@fontsource-variable/${family}/files/${family}-${subset}-wght-${style}.woff2`;
      if (!existsSync(`node_modules/${path}`)) continue;
      const source = Buffer.from(await decompress(await packaged(path)));
      const all = await charactersIn(source);
      // JetBrains Mono puts a mark on the next cell, on each letter that it has no anchor for.
      const usable =
        design === 'mono' ? thoseInOneCell(source, all).filter((each) => !isMark(each)) : all;
      const isNew = (each) => !done.has(each) && (wanted.includes(each) || subset === 'latin');
      const own = usable.filter((each) => isNew(each) || (rank === 0 && isMark(each)));
      if (own.filter(isNew).length < 8) continue;
      const name = `${design}-${subset}${rank > 0 ? '-more' : ''}${style === 'italic' ? '-italic' : ''}`;
      await writeFace(name, source, options, own.join(''));
      for (const each of own) done.add(each);
    }
  }
  return done;
}

/** Writes, in a regular and a bold face, what the subsets leave out: rare marks, signs and symbols. */
async function writeSupplements(missing, inter) {
  for (const [wght, style, suffix] of [
    [400, 'Regular', ''],
    [700, 'Bold', '-bold'],
  ]) {
    const whole = (folder, name) =>
      packaged(`@expo-google-fonts/${folder}/${wght}${style}/${name}_${wght}${style}.ttf`);
    const left = { ...missing };
    const add = async (design, part, source, characters, others = '') => {
      const name = `${design}-${part}${suffix}`;
      const options = { keepFeatures: FEATURES };
      const written = await writeFace(name, source, options, characters.join('') + others);
      left[design] = left[design].filter((each) => !written.includes(each));
    };

    const mono = await whole('noto-sans-mono', 'NotoSansMono');
    const signs = thoseInOneCell(mono, left.mono).filter((each) => !isMark(each));
    await add('mono', 'rare', mono, signs);
    const carriers = thoseInOneCell(mono, [...MORE_MARKED]).join('');
    await add('mono', 'marks', mono, left.mono.filter(isMark), carriers);
    const symbols = left.mono.filter((each) => !isMark(each));
    const instance = await subsetFont(inter, symbols.join(''), {
      variationAxes: { ...variationAxes, wght },
      targetFormat: 'sfnt',
    });
    await add('mono', 'symbols', makeFont(instance, symbols, inCell), symbols);

    const serif = await whole('noto-serif', 'NotoSerif');
    await add('serif', 'rare', serif, left.serif, MARKED);
    const numerals = left.serif.filter((each) => /[Ⅰ-ⅿ]/.test(each));
    await add('serif', 'numerals', makeFont(serif, numerals, spelledOut), numerals);
    if (style === 'Bold') continue;
    const stix = '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2';
    await add('serif', 'symbols', await packaged(stix), left.serif);
    for (const design in left) console.log(`${design} lacks: ${left[design].join(' ') || 'none'}`);
  }
}

for (const file of await readdir('fonts')) await rm(`fonts/${file}`);

const missing = {};
for (const style of ['normal', 'italic']) {
  const suffix = style === 'italic' ? '-italic' : '';
  const inter = await packaged(`inter-ui/variable/InterVariable${suffix && '-Italic'}.woff2`);
  const keepFeatures = [...FEATURES, 'calt'];
  for (const [name, wght] of LATIN_WEIGHTS[style]) {
    const axes = { ...variationAxes, ...(wght && { wght }) };
    await writeFace(name, inter, { variationAxes: axes, keepFeatures }, LATIN);
  }
  const wanted = await writeFace(`inter${suffix}`, inter, { variationAxes });
  for (const design in DESIGNS) {
    const done = await writeSubsets(design, style, wanted);
    // Inter keeps its alternates at private code points, which mean nothing in another font.
    missing[design] ??= wanted.filter((each) => !done.has(each) && !/\p{Co}|\p{Cc}/u.test(each));
  }
}
const { mono, serif } = missing;
await writeSupplements({ mono, serif }, await packaged('inter-ui/variable/InterVariable.woff2'));

await addWoff2('inter-latin');
// A page downloads the catalogue of the other designs only when it uses one.
for (const [file, isInter] of [
  ['catalogue', true],
  ['catalogue-designs', false],
]) {
  const entries = Object.entries(catalogue).filter(
    ([name]) => name.startsWith('inter') === isInter,
  );
  await writeFile(`fonts/${file}.json`, `${JSON.stringify(Object.fromEntries(entries))}\n`);
}
for (const [name, source] of Object.entries(NOTICES)) {
  await copyFile(`node_modules/${source}`, `fonts/${name}-licence.txt`);
}
