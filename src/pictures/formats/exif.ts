import { type ImageFile } from '../../../renderer/display/index.js';
import { viewOf, without, type Span } from './bytes.js';

const [LITTLE_ENDIAN, BIG_ENDIAN] = [0x49492a00, 0x4d4d002a];
const [ORIENTATION, SHORT, ENTRY_LENGTH] = [0x112, 3, 12];

/** From 1 to 8. Damaged metadata counts as none, since the pixels may be sound. */
function orientationIn(exif: Uint8Array): number {
  const view = viewOf(exif);
  const order = exif.length >= 8 && view.getUint32(0);
  if (order !== LITTLE_ENDIAN && order !== BIG_ENDIAN) return 1;
  const short = (start: number) =>
    start + 2 <= exif.length ? view.getUint16(start, order === LITTLE_ENDIAN) : 0;
  const directory = view.getUint32(4, order === LITTLE_ENDIAN);
  for (let index = 0; index < short(directory); index++) {
    const entry = directory + 2 + index * ENTRY_LENGTH;
    if (short(entry) !== ORIENTATION || short(entry + 2) !== SHORT) continue;
    const value = short(entry + 8);
    return value >= 1 && value <= 8 ? value : 1;
  }
  return 1;
}

/**
 * Moves the orientation out of a file's bytes, because decoders differ on whether to apply it.
 * `spans` are the file's EXIF blocks, and the first counts. Each has `headerLength` bytes before its data.
 */
export function withOrientation(
  file: ImageFile,
  spans: readonly Span[],
  headerLength: number,
): ImageFile {
  const [first] = spans;
  const orientation = first
    ? orientationIn(file.bytes.subarray(first[0] + headerLength, first[1]))
    : 1;
  if (orientation === 1) return file;
  const size = orientation > 4 ? { width: file.height, height: file.width } : {};
  return { ...file, ...size, orientation, bytes: without(file.bytes, spans) };
}
