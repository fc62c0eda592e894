import { nodeModule, sum } from '../../values/index.js';
import { padded, readTables, tagNumber, viewOf, type Bytes } from './sfnt.js';
import { WOFF_HEADER_SIZE, WOFF_RECORD_SIZE } from './unpack.js';

/** Compresses a font's tables, in Node. */
export function toWoff(sfnt: Bytes): Bytes {
  const tables = [...readTables(sfnt)].map(([tag, table]) => {
    const packed = nodeModule('node:zlib')?.deflateSync(table) ?? table;
    return { tag, length: table.length, stored: packed.length < table.length ? packed : table };
  });
  let offset = WOFF_HEADER_SIZE + tables.length * WOFF_RECORD_SIZE;
  const woff = new Uint8Array(offset + sum(tables.map(({ stored }) => padded(stored.length))));
  const view = viewOf(woff);
  view.setUint32(0, tagNumber('wOFF'));
  woff.set(sfnt.subarray(0, 4), 4);
  view.setUint32(8, woff.length);
  view.setUint16(12, tables.length);
  view.setUint32(16, 12 + sum(tables.map(({ length }) => 16 + padded(length))));
  tables.forEach(({ tag, length, stored }, index) => {
    [tagNumber(tag), offset, stored.length, length].forEach((number, field) =>
      view.setUint32(WOFF_HEADER_SIZE + index * WOFF_RECORD_SIZE + field * 4, number),
    );
    woff.set(stored, offset);
    offset += padded(stored.length);
  });
  return woff;
}
