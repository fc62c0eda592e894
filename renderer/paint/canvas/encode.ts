import type { Frame } from '../../display/index.js';
import { ORIGIN, rectAt, type Check } from '../../values/index.js';
import { densityFor } from './bitmap.js';
import { CanvasDrawer } from './draw.js';

/** A frame as a PNG, clear wherever nothing is painted. */
export async function encodeFrame(
  { size, item }: Frame,
  scale: number,
  check: Check,
): Promise<Blob> {
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  const problem = `the picture would be ${width} by ${height} pixels`;
  if (width === 0 || height === 0) throw check.error(problem, 'Give the view a size.');
  const tooLarge = () => check.error(`${problem}, which is too large`, 'Pass a lower scale.');
  if (!(densityFor(size, scale) >= scale)) throw tooLarge();

  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw tooLarge();
  context.scale(scale, scale);
  if (item) new CanvasDrawer(context, scale, rectAt(ORIGIN, size)).draw(item, 0, 0);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)).catch(
    (cause: unknown) => {
      throw check.error(
        'the view holds an image from another site, whose pixels may not be read',
        'Give that <Image> crossOrigin="anonymous", and serve it with Access-Control-Allow-Origin.',
        { cause },
      );
    },
  );
  canvas.width = 0;
  if (!blob) throw tooLarge();
  return blob;
}
