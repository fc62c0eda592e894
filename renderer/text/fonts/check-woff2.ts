interface NodeProcess {
  getBuiltinModule(name: 'node:zlib'): {
    brotliDecompressSync(bytes: Uint8Array, options: { maxOutputLength: number }): unknown;
  };
}

/**
 * The decoder's Brotli can loop for minutes over a damaged stream, so the platform's own reads the
 * file first.
 */
export async function assertSoundWoff2(bytes: Uint8Array<ArrayBuffer>, largest: number) {
  const { process } = globalThis as { process?: NodeProcess };
  try {
    if (typeof FontFace === 'function') await new FontFace('quoin-trial', bytes).load();
    else {
      const zlib = process?.getBuiltinModule('node:zlib');
      zlib?.brotliDecompressSync(streamOf(bytes), { maxOutputLength: largest });
    }
  } catch (cause) {
    throw new Error('it is damaged', { cause });
  }
}

const HEADER_SIZE = 48;
const GLYF = 10;
const LOCA = 11;
const OWN_TAG = 63;

/** The compressed tables, which follow a directory whose entries vary in length. */
function streamOf(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = HEADER_SIZE;
  const skipNumber = () => {
    while (view.getUint8(offset) >= 0x80) offset++;
    offset++;
  };
  for (let tables = view.getUint16(12); tables > 0; tables--) {
    const flags = view.getUint8(offset++);
    const tag = flags & 0x3f;
    const version = flags >> 6;
    if (tag === OWN_TAG) offset += 4;
    skipNumber();
    const isTransformed = version !== (tag === GLYF || tag === LOCA ? 3 : 0);
    if (isTransformed) skipNumber();
  }
  return bytes.subarray(offset, offset + view.getUint32(20));
}
