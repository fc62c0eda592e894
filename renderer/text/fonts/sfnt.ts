import { assertSoundWoff2 } from './check-woff2.js';

/** The decoders set aside as much memory as a header asks for. */
const LARGEST_FONT = 2 ** 27;

const signatureOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4));

/** Unpacks WOFF and WOFF2 to the TrueType or OpenType file inside. Decoders load when needed. */
export async function toSfnt(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  switch (signatureOf(bytes)) {
    case 'wOFF':
      assertUnpackedSize(bytes);
      return new Uint8Array(await (await import('woff-lib/woff/decode')).woffDecode(bytes));
    case 'wOF2':
      await assertSoundWoff2(bytes, LARGEST_FONT);
      return new Uint8Array(await (await import('woff-lib/woff2/decode')).woff2Decode(bytes));
    default:
      return bytes;
  }
}

function assertUnpackedSize(woff: Uint8Array): void {
  const size = new DataView(woff.buffer, woff.byteOffset, woff.length).getUint32(16);
  if (size > LARGEST_FONT) throw new Error(`it would unpack to ${size} bytes`);
}

const SFNT_SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO'];
const HEADER_SIZE = 12;
const RECORD_SIZE = 16;

/** Parsers skip tables that they do not need, so half a file could pass for a font. */
export function assertWholeSfnt(bytes: Uint8Array): void {
  if (!SFNT_SIGNATURES.includes(signatureOf(bytes))) {
    const isMarkup = new TextDecoder().decode(bytes.subarray(0, 64)).trimStart().startsWith('<');
    throw new Error(isMarkup ? 'it is a web page' : 'its format is unknown');
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const assertReaches = (end: number) => {
    if (end > bytes.length) throw new Error('it is cut short');
  };
  assertReaches(HEADER_SIZE);
  const directoryEnd = HEADER_SIZE + view.getUint16(4) * RECORD_SIZE;
  assertReaches(directoryEnd);
  for (let record = HEADER_SIZE; record < directoryEnd; record += RECORD_SIZE) {
    assertReaches(view.getUint32(record + 8) + view.getUint32(record + 12));
  }
}
