import { nodeModule } from '../values/index.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

/** Each byte as its difference from the one above, which is what PNG calls the filter "up". */
const UP = 2;

function filtered({ data, width, height }: ImageData): Uint8Array {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  rows.set(data.subarray(0, stride), 1);
  for (let row = 1; row < height; row++) {
    let to = row * (stride + 1);
    rows[to++] = UP;
    for (let from = row * stride, end = from + stride; from < end; from++)
      rows[to++] = (data[from] ?? 0) - (data[from - stride] ?? 0);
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
