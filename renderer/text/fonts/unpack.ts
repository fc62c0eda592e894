import { chunksOf, nodeModule, readAll } from '../../values/index.js';
import {
  assertIsFont,
  LARGEST_FONT,
  partOf,
  tagAt,
  viewOf,
  writeSfnt,
  type Bytes,
  type Tables,
} from './sfnt.js';

export const WOFF_HEADER_SIZE = 44;
export const WOFF_RECORD_SIZE = 20;

/** Unpacks WOFF and WOFF2 to the file inside. The decoder for WOFF2 loads when it is needed. */
export async function toSfnt(bytes: Bytes): Promise<Bytes> {
  assertIsFont(bytes);
  const signature = tagAt(bytes, 0);
  if (!signature.startsWith('wOF')) return bytes;
  const header = viewOf(partOf(bytes, 0, WOFF_HEADER_SIZE));
  partOf(bytes, 0, header.getUint32(8));
  assertFits(header.getUint32(16));
  try {
    if (signature === 'wOFF') return await unpackWoff(bytes, header.getUint16(12));
    const { default: decompress } = await import('woff2-encoder/decompress');
    return (await decompress(bytes)) as Bytes;
  } catch (cause) {
    throw new Error('it is damaged', { cause });
  }
}

function assertFits(size: number): void {
  if (size > LARGEST_FONT) throw new Error(`it would unpack to ${size} bytes`);
}

async function unpackWoff(woff: Bytes, count: number): Promise<Bytes> {
  const tables: Tables = new Map();
  let size = 0;
  for (let index = 0; index < count; index++) {
    const record = partOf(woff, WOFF_HEADER_SIZE + index * WOFF_RECORD_SIZE, WOFF_RECORD_SIZE);
    const view = viewOf(record);
    const stored = partOf(woff, view.getUint32(4), view.getUint32(8));
    const length = view.getUint32(12);
    assertFits((size += length));
    tables.set(tagAt(record, 0), stored.length < length ? await inflate(stored, length) : stored);
  }
  return writeSfnt(tables);
}

async function inflate(packed: Bytes, length: number): Promise<Bytes> {
  const zlib = nodeModule('node:zlib');
  if (zlib) return new Uint8Array(zlib.inflateSync(packed, { maxOutputLength: length }));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate'));
  return readAll(chunksOf(stream), length);
}
