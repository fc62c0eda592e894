import { requireLength, tagAt, viewOf, without, type FormatReader, type Span } from './bytes.js';

const [FLAGS, HAS_EXIF] = [20, 0x08];

/** Chromium ignores a WebP's orientation and Skia applies it, so it is taken out. */
export const readWebp: FormatReader = (file) => {
  const view = viewOf(file.bytes);
  const length = 8 + view.getUint32(4, true);
  requireLength(file.bytes, length);
  if (tagAt(file.bytes, 12) !== 'VP8X') return file;
  const exif: Span[] = [];
  for (let start = 12, end; start + 8 <= length; start = end) {
    const size = view.getUint32(start + 4, true);
    end = Math.min(length, start + 8 + size + (size % 2));
    if (tagAt(file.bytes, start) === 'EXIF') exif.push([start, end]);
  }
  if (exif.length === 0) return file;
  const bytes = without(file.bytes.subarray(0, length), exif);
  viewOf(bytes).setUint32(4, bytes.length - 8, true);
  bytes[FLAGS] = view.getUint8(FLAGS) & ~HAS_EXIF;
  return { ...file, bytes };
};
