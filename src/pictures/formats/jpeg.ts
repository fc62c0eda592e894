import { requireLength, tagAt, viewOf, type FormatReader, type Span } from './bytes.js';
import { withOrientation } from './exif.js';

const [MARKER, END_OF_IMAGE, START_OF_SCAN, APP1] = [0xff, 0xd9, 0xda, 0xe1];

/** All but an escaped byte, padding, a restart, and the start and end of the image. */
const hasLength = (code: number) =>
  code >= 0xc0 && code !== MARKER && (code < 0xd0 || code > END_OF_IMAGE);

/** Goes by segments: a thumbnail has an end marker of its own, and a motion photo a video after the end. */
export const readJpeg: FormatReader = (file) => {
  const { bytes } = file;
  const view = viewOf(bytes);
  const exif: Span[] = [];
  let hasScan = false;
  for (let next = 2; ;) {
    const start = bytes.indexOf(MARKER, next);
    requireLength(bytes, start < 0 ? Infinity : start + 2);
    const code = view.getUint8(start + 1);
    if (code === END_OF_IMAGE) {
      if (!hasScan) throw new Error('it has no pixels');
      return withOrientation({ ...file, bytes: bytes.subarray(0, start + 2) }, exif, 10);
    }
    next = hasLength(code) ? start + 2 + view.getUint16(start + 2) : start + 1;
    hasScan ||= code === START_OF_SCAN;
    if (!hasScan && code === APP1 && tagAt(bytes, start + 4) === 'Exif') exif.push([start, next]);
  }
};
