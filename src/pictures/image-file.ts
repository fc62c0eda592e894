import { imageMeta, type ImageMeta } from 'image-meta';
import { type ImageFile } from '../../renderer/display/index.js';
import { readDataUrl } from './data-url.js';
import { readAvif } from './formats/avif.js';
import { readBmp } from './formats/bmp.js';
import { type FormatReader } from './formats/bytes.js';
import { readGif } from './formats/gif.js';
import { readIco } from './formats/ico.js';
import { readJpeg } from './formats/jpeg.js';
import { readPng } from './formats/png.js';
import { dataUrlsIn, isMarkup, readSvg } from './formats/svg.js';
import { readWebp } from './formats/webp.js';

export const MOST_BYTES = 2 ** 26;
const MOST_PIXELS = 2 ** 26;

const FORMATS: Partial<Record<string, readonly [type: string, read: FormatReader]>> = {
  png: ['image/png', readPng],
  jpg: ['image/jpeg', readJpeg],
  gif: ['image/gif', readGif],
  webp: ['image/webp', readWebp],
  avif: ['image/avif', readAvif],
  bmp: ['image/bmp', readBmp],
  ico: ['image/x-icon', readIco],
};

export function checkLength(length: number): void {
  if (length > MOST_BYTES) throw new Error(`it is longer than ${MOST_BYTES} bytes`);
}

function checkPixels({ width, height }: ImageFile): void {
  if (!(width * height <= MOST_PIXELS))
    throw new Error(`it has ${width} by ${height} pixels, which is too many`);
}

function headerOf(bytes: Uint8Array): ImageMeta | undefined {
  try {
    return imageMeta(bytes);
  } catch {
    return undefined;
  }
}

function readBitmap(bytes: Uint8Array): ImageFile | undefined {
  const { width = 0, height = 0, type: name = '' } = headerOf(bytes) ?? {};
  const [type, read] = FORMATS[name] ?? [];
  if (!type || !read || !(width * height > 0)) return undefined;
  const file = { bytes, type, width, height };
  checkPixels(file);
  try {
    return read(file);
  } catch (cause) {
    // By name, since a test's sandbox may have a RangeError of its own.
    throw (cause as Error).name === 'RangeError' ? new Error('it is cut short', { cause }) : cause;
  }
}

/** The images inside an SVG are decoded with it. One that cannot be read is left out, as in a browser. */
function checkEmbedded(svg: ImageFile): void {
  let pixels = 0;
  for (const url of dataUrlsIn(svg)) {
    try {
      const { width = 0, height = 0 } =
        headerOf(new Uint8Array(readDataUrl(url, MOST_BYTES))) ?? {};
      pixels = Math.max(pixels, width * height);
    } catch {
      continue;
    }
  }
  if (pixels > MOST_PIXELS)
    throw new Error(`an image in it has ${pixels} pixels, which is too many`);
}

/** Finds a file's format and size without decoding it, or throws the reason why it cannot be shown. */
export function readImageFile(source: Uint8Array | ArrayBuffer): ImageFile {
  checkLength(source.byteLength);
  // A copy of this realm's kind, which is the only one that the library takes.
  const bytes = new Uint8Array(source as ArrayBuffer);
  const svg = isMarkup(bytes) ? readSvg(bytes) : undefined;
  if (svg) checkEmbedded(svg);
  const file = svg ?? readBitmap(bytes);
  if (!file) throw new Error('it is no PNG, JPEG, GIF, WebP, AVIF, BMP, ICO or SVG');
  checkPixels(file);
  return file;
}
