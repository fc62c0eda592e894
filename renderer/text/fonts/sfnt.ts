const signatureOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4));

/** Unpacks WOFF and WOFF2 to the TrueType or OpenType file inside. Decoders load when needed. */
export async function toSfnt(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  switch (signatureOf(bytes)) {
    case 'wOFF':
      return new Uint8Array(await (await import('woff-lib/woff/decode')).woffDecode(bytes));
    case 'wOF2':
      return new Uint8Array(await (await import('woff-lib/woff2/decode')).woff2Decode(bytes));
    default:
      return bytes;
  }
}
