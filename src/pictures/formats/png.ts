import { nodeModule } from '../../../renderer/values/index.js';
import { requireLength, tagAt, viewOf, type FormatReader, type Span } from './bytes.js';
import { withOrientation } from './exif.js';

/** A PNG is whole once another chunk follows its pixels. An orientation there comes too late. */
export const readPng: FormatReader = (file) => {
  const { bytes } = file;
  const view = viewOf(bytes);
  const exif: Span[] = [];
  let hasPixels = false;
  for (let start = 8, end; ; start = end) {
    requireLength(bytes, start + 8);
    const tag = tagAt(bytes, start + 4);
    if (hasPixels && tag !== 'IDAT') return withOrientation(file, exif, 8);
    if (tag === 'IEND') throw new Error('it has no pixels');
    hasPixels = tag === 'IDAT';
    end = start + 12 + view.getUint32(start);
    if (tag !== 'eXIf') continue;
    const checksum = nodeModule('node:zlib')?.crc32(bytes.subarray(start + 4, end - 4));
    if (checksum === view.getUint32(end - 4)) exif.push([start, end]);
  }
};
