import { sum } from '../../values/index.js';

// The container that TrueType and OpenType share: a directory, and tables that go by a tag.

export type Bytes = Uint8Array<ArrayBuffer>;
export type Tables = Map<string, Bytes>;

/** The largest collections of CJK fonts stay under this. */
export const LARGEST_FONT = 2 ** 27;

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const tagAt = (bytes: Uint8Array, offset: number): string =>
  String.fromCharCode(...bytes.subarray(offset, offset + 4));

export const tagNumber = (tag: string): number =>
  Array.from(tag).reduce((number, letter) => number * 256 + letter.charCodeAt(0), 0);

const SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'ttcf', 'wOFF', 'wOF2'];
const HEADER_SIZE = 12;
const RECORD_SIZE = 16;

/** The first bytes of a file are enough to tell. */
export const isFont = (start: Uint8Array): boolean => SIGNATURES.includes(tagAt(start, 0));

export function assertIsFont(start: Uint8Array): void {
  if (isFont(start)) return;
  const isMarkup = new TextDecoder().decode(start.subarray(0, 64)).trimStart().startsWith('<');
  throw new Error(isMarkup ? 'it is a web page' : 'its format is unknown');
}

/** Parsers skip tables that they do not need, so half a file could pass for a font. */
export function partOf(bytes: Bytes, start: number, length: number): Bytes {
  if (start + length > bytes.length) throw new Error('it is cut short');
  return bytes.subarray(start, start + length);
}

export function readTables(bytes: Bytes, start = 0): Tables {
  const count = viewOf(partOf(bytes, start, HEADER_SIZE)).getUint16(4);
  const tables: Tables = new Map();
  for (let index = 0; index < count; index++) {
    const record = partOf(bytes, start + HEADER_SIZE + index * RECORD_SIZE, RECORD_SIZE);
    const view = viewOf(record);
    tables.set(tagAt(record, 0), partOf(bytes, view.getUint32(8), view.getUint32(12)));
  }
  return tables;
}

/** The tables of each font in a file. Only a collection has more than one. */
export function fontsIn(bytes: Bytes): Tables[] {
  if (tagAt(bytes, 0) !== 'ttcf') return [readTables(bytes)];
  const count = viewOf(partOf(bytes, 8, 4)).getUint32(0);
  const starts = viewOf(partOf(bytes, HEADER_SIZE, count * 4));
  return Array.from({ length: count }, (_, index) =>
    readTables(bytes, starts.getUint32(index * 4)),
  );
}

export const padded = (length: number): number => Math.ceil(length / 4) * 4;

/** No reader checks the checksums, so they are left out. */
export function writeSfnt(tables: Tables): Bytes {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  let offset = HEADER_SIZE + sorted.length * RECORD_SIZE;
  const bytes = new Uint8Array(offset + sum(sorted.map(([, table]) => padded(table.length))));
  const view = viewOf(bytes);
  const writeTag = (tag: string, start: number) =>
    bytes.set(
      Array.from(tag, (letter) => letter.charCodeAt(0)),
      start,
    );

  const depth = Math.floor(Math.log2(sorted.length));
  writeTag(tables.has('CFF ') || tables.has('CFF2') ? 'OTTO' : '\0\x01\0\0', 0);
  view.setUint16(4, sorted.length);
  view.setUint16(6, 2 ** depth * RECORD_SIZE);
  view.setUint16(8, depth);
  view.setUint16(10, (sorted.length - 2 ** depth) * RECORD_SIZE);
  sorted.forEach(([tag, table], index) => {
    const record = HEADER_SIZE + index * RECORD_SIZE;
    writeTag(tag, record);
    view.setUint32(record + 8, offset);
    view.setUint32(record + 12, table.length);
    bytes.set(table, offset);
    offset += padded(table.length);
  });
  return bytes;
}
