import { requireLength, tagAt, viewOf, type FormatReader } from './bytes.js';

type Box = readonly [tag: string, content: Uint8Array];

function* boxesIn(bytes: Uint8Array): Generator<Box> {
  const view = viewOf(bytes);
  for (let start = 0, length; start < bytes.length; start += length) {
    // A length of 1 says that a longer number follows, and 0 that the box takes the rest.
    const stated = view.getUint32(start);
    const header = stated === 1 ? 16 : 8;
    length = stated === 1 ? Number(view.getBigUint64(start + 8)) : stated || bytes.length - start;
    if (length < header) throw new Error('it is damaged');
    requireLength(bytes, start + length);
    yield [tagAt(bytes, start + 4), bytes.subarray(start + header, start + length)];
  }
}

/** It reads no further than it must, since anything may follow the image. */
function findBox(bytes: Uint8Array, wanted: string): Uint8Array | undefined {
  for (const [tag, content] of boxesIn(bytes)) if (tag === wanted) return content;
  return undefined;
}

/** Those of the image that is shown. The others belong to tiles, thumbnails and the like. */
function primaryProperties(meta: Uint8Array): Box[] {
  const [primary, properties] = [findBox(meta, 'pitm'), findBox(meta, 'iprp')];
  const [all, links] = ['ipco', 'ipma'].map((tag) => properties && findBox(properties, tag));
  if (!primary || !all || !links) throw new Error('it is damaged');
  const id = primary[0] ? viewOf(primary).getUint32(4) : viewOf(primary).getUint16(4);
  const view = viewOf(links);
  const [idLength, indexLength] = [links[0] ? 4 : 2, view.getUint8(3) & 1 ? 2 : 1];
  for (let start = 8; start < links.length;) {
    const item = idLength === 4 ? view.getUint32(start) : view.getUint16(start);
    const [count, first] = [view.getUint8(start + idLength), start + idLength + 1];
    start = first + count * indexLength;
    if (item !== id) continue;
    const numbers = Array.from({ length: count }, (_, index) =>
      indexLength === 2
        ? view.getUint16(first + index * 2) & 0x7fff
        : view.getUint8(first + index) & 0x7f,
    );
    return [...boxesIn(all)].filter((_, index) => numbers.includes(index + 1));
  }
  return [];
}

/** Every decoder applies an AVIF's rotation, so only its size has to follow. */
export const readAvif: FormatReader = (file) => {
  const meta = findBox(file.bytes, 'meta')?.subarray(4);
  if (!meta) throw new Error('it is damaged');
  if (!findBox(meta, 'idat') && !findBox(file.bytes, 'mdat')) requireLength(file.bytes, Infinity);
  const quarterTurns = primaryProperties(meta).find(([tag]) => tag === 'irot')?.[1][0] ?? 0;
  return quarterTurns % 2 === 1 ? { ...file, width: file.height, height: file.width } : file;
};
