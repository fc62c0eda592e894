import { viewOf, writeSfnt, type Bytes, type Tables } from './sfnt.js';

/** opentype.js throws on some valid forms of the other tables, and Quoin asks it nothing of those. */
const READ = [
  'cmap',
  'head',
  'hhea',
  'hmtx',
  'maxp',
  'name',
  'OS/2',
  'post',
  'fvar',
  'glyf',
  'loca',
  'CFF ',
  'CFF2',
];
const OUTLINES = ['glyf', 'CFF ', 'CFF2'];
const BITMAPS = ['CBDT', 'sbix'];
const CODE_POINTS = 0x110000;

/** A font as opentype.js can read it. That refuses one that has only bitmaps, so it gets blank outlines. */
export function forParser(tables: Tables): Bytes {
  const kept: Tables = new Map([...tables].filter(([tag]) => READ.includes(tag)));
  const has = (tag: string) => tables.has(tag);
  const { maxp, cmap } = Object.fromEntries(kept);
  if (cmap) assertBounded(viewOf(cmap));
  if (maxp && !OUTLINES.some(has) && BITMAPS.some(has)) {
    kept.set('glyf', new Uint8Array(4));
    kept.set('loca', new Uint8Array((viewOf(maxp).getUint16(4) + 1) * 4));
  }
  return writeSfnt(kept);
}

/** The parser steps through each range of characters, and a damaged file may claim billions. */
function assertBounded(cmap: DataView): void {
  for (let index = 0; index < cmap.getUint16(2); index++) {
    if (charactersIn(cmap, cmap.getUint32(8 + index * 8)) > CODE_POINTS)
      throw new Error('it is damaged');
  }
}

function charactersIn(cmap: DataView, start: number): number {
  const format = cmap.getUint16(start);
  let count = 0;
  if (format === 4) {
    const size = cmap.getUint16(start + 6);
    for (let end = start + 14; end < start + 14 + size; end += 2) {
      count += Math.abs(cmap.getUint16(end) - cmap.getUint16(end + size + 2));
    }
  } else if (format === 12 || format === 13) {
    const end = start + 16 + cmap.getUint32(start + 12) * 12;
    for (let group = start + 16; group < end; group += 12) {
      count += Math.abs(cmap.getUint32(group + 4) - cmap.getUint32(group));
    }
  }
  return count;
}
