import { show, type Check } from '../../values/index.js';
import { installFace } from '../shaping/shaper.js';
import { describeFont } from './describe-font.js';
import { Face } from './face.js';
import { readSource } from './read-source.js';
import { assertWholeSfnt, toSfnt } from './sfnt.js';

/** A file of a user's family. The file itself says what `weight` and `isItalic` leave open. */
export interface FontFile {
  readonly family: string;
  /** Its address or its bytes. */
  readonly source: string | Uint8Array<ArrayBuffer>;
  readonly weight: number | undefined;
  readonly isItalic: boolean | undefined;
}

/** Fetches a file, reads it and gives it to the shaper. A failure names the family. */
export async function loadFace(file: FontFile, check: Check): Promise<Face> {
  const { family, source } = file;
  const fail = (remedy: string) => (cause: unknown) => {
    const isShown = typeof source === 'string' && !source.startsWith('data:');
    const font = `the font ${show(family)}${isShown ? ` at ${source}` : ''}`;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw check.error(`${font} did not load (${reason}), so the fallback stays`, remedy, { cause });
  };
  const bytes =
    typeof source === 'string'
      ? await readSource(source).catch(fail('Check the address, and CORS for another origin.'))
      : source;
  return createFace(file, bytes).catch(fail('Pass a whole TTF, OTF, WOFF or WOFF2 file.'));
}

async function createFace({ family, weight, isItalic }: FontFile, bytes: Uint8Array<ArrayBuffer>) {
  const sfnt = await toSfnt(bytes);
  assertWholeSfnt(sfnt);
  const { parse } = await import('opentype.js/dist/opentype.mjs');
  const description = describeFont(parse(sfnt.buffer, { lowMemory: true }));
  const face = new Face(family, {
    ...description,
    minWeight: weight ?? description.minWeight,
    maxWeight: weight ?? description.maxWeight,
    isItalic: isItalic ?? description.isItalic,
  });
  await installFace(face, sfnt);
  return face;
}
