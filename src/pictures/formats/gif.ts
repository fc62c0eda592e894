import { viewOf, type FormatReader } from './bytes.js';

const [EXTENSION, FRAME] = [0x21, 0x2c];

const paletteLength = (flags: number) => (flags & 0x80 ? 6 << (flags & 7) : 0);

function endOfBlocks(view: DataView, start: number): number {
  let next = start;
  while (view.getUint8(next) > 0) next += 1 + view.getUint8(next);
  return next + 1;
}

/** A picture shows the first frame, so only that must be whole. */
export const readGif: FormatReader = (file) => {
  const view = viewOf(file.bytes);
  let start = 13 + paletteLength(view.getUint8(10));
  while (view.getUint8(start) === EXTENSION) start = endOfBlocks(view, start + 2);
  if (view.getUint8(start) !== FRAME) throw new Error('it has no pixels');
  endOfBlocks(view, start + 11 + paletteLength(view.getUint8(start + 9)));
  // Decoders make room for a first frame that is larger than the header says.
  const reach = (field: number) => view.getUint16(field, true) + view.getUint16(field + 4, true);
  return {
    ...file,
    width: Math.max(file.width, reach(start + 1)),
    height: Math.max(file.height, reach(start + 3)),
  };
};
