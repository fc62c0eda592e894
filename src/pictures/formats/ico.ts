import { requireLength, tagAt, viewOf, type FormatReader } from './bytes.js';

const LONGEST_SIDE = 256;

/** An icon is a list of images, of which the largest is shown. */
export const readIco: FormatReader = (file) => {
  const view = viewOf(file.bytes);
  for (let index = 0; index < view.getUint16(4, true); index++) {
    const entry = 6 + index * 16;
    const start = view.getUint32(entry + 12, true);
    requireLength(file.bytes, start + view.getUint32(entry + 8, true));
    // Skia believes each image's own header, so that must not get round the limit on pixels.
    const sides =
      tagAt(file.bytes, start) === '\x89PNG'
        ? [view.getUint32(start + 16), view.getUint32(start + 20)]
        : [view.getUint32(start + 4, true), Math.abs(view.getInt32(start + 8, true)) / 2];
    if (Math.max(...sides) > LONGEST_SIDE) throw new Error('it is too large for an ICO');
  }
  return file;
};
