import { type ImageFile, type Picture } from '../display/index.js';
import { storedPixelsOf } from '../paint/index.js';
import { toBuffer, type Skia } from './skia.js';

/** The start of a JPEG, and an EXIF segment of one entry, up to that entry's value. */
const JPEG_START = '\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0';

function jpegWithOrientation(bytes: Uint8Array, orientation: number): Uint8Array {
  const letters = Array.from(JPEG_START, (letter) => letter.charCodeAt(0));
  const start = [...letters, orientation, 0, 0, 0, 0, 0, 0];
  const jpeg = new Uint8Array(start.length + bytes.length - 2);
  jpeg.set(start);
  jpeg.set(bytes.subarray(2), start.length);
  return jpeg;
}

async function decodeUpright(file: ImageFile, skia: Skia): Promise<Picture> {
  const { bytes, type, orientation } = file;
  if (!orientation) return skia.loadImage(toBuffer(bytes));
  // Skia can turn a photo itself. A canvas would be shrunk anew at each use.
  if (type === 'image/jpeg')
    return skia.loadImage(toBuffer(jpegWithOrientation(bytes, orientation)));
  const image = await skia.loadImage(toBuffer(bytes));
  const canvas = skia.createCanvas(file.width, file.height);
  const context = canvas.getContext('2d');
  const { a, b, c, d, tx, ty } = storedPixelsOf(file).toUpright;
  context?.setTransform(a, b, c, d, tx, ty);
  context?.drawImage(image, 0, 0);
  return canvas;
}

const decodings = new WeakMap<ImageFile, Promise<Picture>>();

/** The pixels of a file, upright. Each file is decoded once. */
export function decode(file: ImageFile, skia: Skia): Promise<Picture> {
  const decoding = decodings.get(file) ?? decodeUpright(file, skia);
  decodings.set(file, decoding);
  return decoding;
}
