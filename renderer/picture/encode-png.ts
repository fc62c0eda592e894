import { nodeModule } from '../values/index.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

/** PNG's filters: each byte as it is, or as its difference from the one above. */
const [NONE, UP] = [0, 2];

/** The bits that all pixels have, and how many pixels are like the one before. */
function survey(pixels: Int32Array) {
  let common = -1;
  let repeats = 0;
  for (let index = 0, last = 0; index < pixels.length; index++) {
    const pixel = pixels[index] ?? 0;
    common &= pixel;
    if (pixel === last) repeats++;
    last = pixel;
  }
  return { common, repeats };
}

function writeWithoutAlpha(pixels: Int32Array, bytes: Uint8Array, start: number): void {
  for (let index = 0, to = start; index < pixels.length; index++, to += 3) {
    const pixel = pixels[index] ?? 0;
    bytes[to] = pixel;
    bytes[to + 1] = pixel >> 8;
    bytes[to + 2] = pixel >> 16;
  }
}

/** The rows as they are compressed. A picture with nothing clear in it needs no alpha. */
function rowsOf({ data, width, height }: ImageData) {
  const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
  const { common, repeats } = survey(pixels);
  const isOpaque = common >>> 24 === 255;
  const stride = 1 + width * (isOpaque ? 3 : 4);
  const rows = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    if (isOpaque)
      writeWithoutAlpha(pixels.subarray(width * y, width * (y + 1)), rows, y * stride + 1);
    else rows.set(data.subarray(4 * width * y, 4 * width * (y + 1)), y * stride + 1);
  }
  // Flat colours and letters compress best as they are, and photos as differences.
  const isFlat = repeats > 0.7 * pixels.length;
  for (let index = rows.length - 1; !isFlat && index >= stride; index--)
    rows[index] = (rows[index] ?? 0) - (rows[index - stride] ?? 0);
  for (let y = 1; y < height; y++) rows[y * stride] = isFlat ? NONE : UP;
  return { rows, isOpaque, isFlat };
}

/** The parts of a PNG file. Skia's encoder tries every filter on each row, and takes several times as long. */
export async function encodePng(image: ImageData): Promise<Uint8Array<ArrayBuffer>[]> {
  const zlib = nodeModule('node:zlib');
  if (!zlib) throw new TypeError('Quoin: only Node has to encode a PNG by itself.');
  const chunk = (type: string, data: Uint8Array) => {
    const bytes = new Uint8Array(data.length + 12);
    const view = new DataView(bytes.buffer);
    view.setUint32(0, data.length);
    bytes.set(
      Array.from(type, (letter) => letter.charCodeAt(0)),
      4,
    );
    bytes.set(data, 8);
    view.setUint32(data.length + 8, zlib.crc32(bytes.subarray(4, -4)));
    return bytes;
  };
  const header = new DataView(new ArrayBuffer(13));
  header.setUint32(0, image.width);
  header.setUint32(4, image.height);
  const { rows, isOpaque, isFlat } = rowsOf(image);
  // Eight bits each of red, green and blue, and perhaps of alpha.
  header.setUint16(8, isOpaque ? 0x0802 : 0x0806);
  // A high level takes long over a photo, and gains little there.
  const effort = isFlat ? { level: 7, memLevel: 5 } : { level: 3 };
  const packed = await new Promise<Uint8Array>((resolve, reject) =>
    zlib.deflate(rows, effort, (error, bytes) => (error ? reject(error) : resolve(bytes))),
  );
  return [
    Uint8Array.from(SIGNATURE),
    chunk('IHDR', new Uint8Array(header.buffer)),
    chunk('IDAT', packed),
    chunk('IEND', new Uint8Array()),
  ];
}
