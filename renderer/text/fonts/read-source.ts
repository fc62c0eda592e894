import { chunksAt, publicFileAt, readAll } from '../../values/index.js';
import { isFont, LARGEST_FONT, type Bytes } from './sfnt.js';

/** So many bytes tell a font from anything else, even after some white space. */
const TELLING = 64;

/** Stops after the first bytes of what is no font, which may never end. */
async function* whileFont(chunks: AsyncIterable<Uint8Array>) {
  const start: number[] = [];
  for await (const chunk of chunks) {
    yield chunk;
    if (start.length >= TELLING) continue;
    start.push(...chunk.subarray(0, TELLING));
    if (start.length >= TELLING && !isFont(Uint8Array.from(start))) return;
  }
}

export const readSource = (address: string): Promise<Bytes> =>
  readAll(whileFont(chunksAt(publicFileAt(address) ?? address)), LARGEST_FONT);
