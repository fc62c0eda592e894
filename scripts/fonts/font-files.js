// Writes the files of fonts/, and keeps a catalogue of what opentype.js reads from each.
import { readFile, writeFile } from 'node:fs/promises';
import { parse } from 'opentype.js/dist/opentype.mjs';
import subsetFont from 'subset-font';
import { runnerImport } from 'vite';
import { compress } from 'woff2-encoder';

const { describeFont } = (await runnerImport('./renderer/text/fonts/describe-font.ts')).module;
const { readTables } = (await runnerImport('./renderer/text/fonts/sfnt.ts')).module;
const { toSfnt } = (await runnerImport('./renderer/text/fonts/unpack.ts')).module;

export const catalogue = {};

export const span = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)).join('');

const describe = async (file) =>
  describeFont(readTables(await toSfnt(Uint8Array.from(file))), parse);

export async function charactersIn(file) {
  const { coverage } = await describe(file);
  return coverage.flatMap((edge, index) =>
    index % 2 === 0 ? [...span(edge, coverage[index + 1] - 1)] : [],
  );
}

/** Gives the characters that the new file has. Without `characters`, every glyph is kept. */
export async function writeFace(name, source, options, characters) {
  // WOFF rather than WOFF2: Node inflates it natively, where WOFF2 adds 0.3 s to every test file.
  const file = await subsetFont(source, characters, {
    ...options,
    keepAllGlyphs: characters === undefined,
    targetFormat: 'woff',
  });
  await writeFile(`fonts/${name}.woff`, file);
  const { coverage, ...description } = await describe(file);
  const steps = coverage.map((edge, index) => edge - (coverage[index - 1] ?? 0));
  catalogue[name] = { ...description, steps };
  return charactersIn(file);
}

/** Writes a face once more, in the smaller format, for the browsers that download it first. */
export async function addWoff2(name) {
  const sfnt = await toSfnt(Uint8Array.from(await readFile(`fonts/${name}.woff`)));
  await writeFile(`fonts/${name}.woff2`, await compress(sfnt));
}
