import { type ImageFile } from '../display/index.js';
import { IDENTITY, type Size, type Transform } from '../values/index.js';

/** By EXIF's numbers. From 5 on, the pixels are stored on their side. */
const TURNS: Partial<Record<number, Partial<Transform>>> = {
  2: { a: -1 },
  3: { a: -1, d: -1 },
  4: { d: -1 },
  5: { a: 0, b: 1, c: 1, d: 0 },
  6: { a: 0, b: 1, c: -1, d: 0 },
  7: { a: 0, b: -1, c: -1, d: 0 },
  8: { a: 0, b: -1, c: 1, d: 0 },
};

/** The size that a file decodes to, and the transform from there to the image as it is shown. */
export function storedPixelsOf({ width, height, orientation = 1 }: ImageFile): {
  size: Size;
  toUpright: Transform;
} {
  const { a, b, c, d } = { ...IDENTITY, ...TURNS[orientation] };
  return {
    size: a === 0 ? { width: height, height: width } : { width, height },
    toUpright: { a, b, c, d, tx: a + c < 0 ? width : 0, ty: b + d < 0 ? height : 0 },
  };
}
