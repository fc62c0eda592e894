import { type ImageFile } from '../../../renderer/display/index.js';

/** Checks that a file is whole, and corrects what its header says. It throws a RangeError if the file ends too soon. */
export type FormatReader = (file: ImageFile) => ImageFile;

/** From a first byte to the one after the last. */
export type Span = readonly [start: number, end: number];

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The four letters that name a chunk. */
export const tagAt = (bytes: Uint8Array, start: number): string =>
  String.fromCharCode(...bytes.subarray(start, start + 4));

export function requireLength(bytes: Uint8Array, length: number): void {
  if (bytes.length < length) throw new RangeError(`${length} bytes are needed`);
}

/** A copy that lacks some spans, which are in order. */
export function without(bytes: Uint8Array, spans: readonly Span[]): Uint8Array {
  const copy = new Uint8Array(spans.reduce((left, [from, to]) => left - (to - from), bytes.length));
  let [read, written] = [0, 0];
  for (const [start, end] of [...spans, [bytes.length, bytes.length] as const]) {
    copy.set(bytes.subarray(read, start), written);
    written += start - read;
    read = end;
  }
  return copy;
}
