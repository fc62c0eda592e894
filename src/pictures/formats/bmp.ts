import { requireLength, viewOf, type FormatReader } from './bytes.js';

const OS2_HEADER_LENGTH = 12;

/** The kinds of compression that store each pixel. */
const UNCOMPRESSED = [0, 3, 6];

export const readBmp: FormatReader = (file) => {
  const view = viewOf(file.bytes);
  const isOs2 = view.getUint32(14, true) === OS2_HEADER_LENGTH;
  const row = Math.ceil((file.width * view.getUint16(isOs2 ? 24 : 28, true)) / 8);
  // Each row is padded to four bytes, though some writers leave that out of the last.
  const length =
    isOs2 || UNCOMPRESSED.includes(view.getUint32(30, true))
      ? Math.ceil(row / 4) * 4 * (file.height - 1) + row
      : view.getUint32(34, true);
  requireLength(file.bytes, view.getUint32(10, true) + length);
  return file;
};
