import { nodeModule } from '../values/index.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

/** Each byte as its difference from the one above, which is what PNG calls the filter "up". */
const UP = 2;

const HIGH_BITS = 0x80808080;

/** Subtracts four bytes at once. With the high bits set aside, none borrows from the next. */
const difference = (a: number, b: number) =>
  ((a | HIGH_BITS) - (b & ~HIGH_BITS)) ^ ((a ^ ~b) & HIGH_BITS);

function filtered({ data, width, height }: ImageData): Uint8Array {
  const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
  const row = new Int32Array(width);
  const rowBytes = new Uint8Array(row.buffer);
  const stride = 1 + rowBytes.length;
  const rows = new Uint8Array(stride * height);
  rows.set(data.subarray(0, rowBytes.length), 1);
  for (let y = 1; y < height; y++) {
    for (let x = 0, index = y * width; x < width; x++, index++)
      row[x] = difference(pixels[index] ?? 0, pixels[index - width] ?? 0);
    rows[y * stride] = UP;
    rows.set(rowBytes, y * stride + 1);
  }
  return rows;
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
  // Eight bits each of red, green, blue and alpha.
  header.setUint16(8, 0x0806);
  const packed = await new Promise<Uint8Array>((resolve, reject) =>
    zlib.deflate(filtered(image), { level: 3 }, (error, bytes) =>
      error ? reject(error) : resolve(bytes),
    ),
  );
  return [
    Uint8Array.from(SIGNATURE),
    chunk('IHDR', new Uint8Array(header.buffer)),
    chunk('IDAT', packed),
    chunk('IEND', new Uint8Array()),
  ];
}
