import { type Frame, type Item } from '../display/index.js';
import { CanvasDrawer, canvasKit } from '../paint/index.js';
import { hasBrowserShaper } from '../text/index.js';
import { Check, ORIGIN, rectAt, type Size } from '../values/index.js';
import { withBackdrops } from './backdrops.js';
import { toBlob } from './blob.js';
import { unreadable } from './browser-files.js';
import { encodePng } from './encode-png.js';
import { withOutlines } from './outlines.js';
import { withPixels } from './pixels.js';
import { loadSkia } from './skia.js';
import { refuseMissingImages, stillOf } from './still.js';

function drawn(
  item: Item,
  size: Size,
  scale: number,
  grid: number,
  check: Check,
): CanvasRenderingContext2D {
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  const context = Object.assign(canvasKit().canvas(), { width, height }).getContext('2d');
  if (!context) throw tooLarge(check);
  context.scale(scale, scale);
  new CanvasDrawer(context, grid, rectAt(ORIGIN, size)).draw(withBackdrops(item), 0, 0);
  return context;
}

const tooLarge = (check: Check) =>
  check.error('the picture is too large for this browser', 'Pass a lower scale.');

async function blobOf({ canvas }: CanvasRenderingContext2D, check: Check): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)).catch(
    (cause: unknown) => {
      throw unreadable(check, cause);
    },
  );
  canvas.width = 0;
  if (!blob) throw tooLarge(check);
  return blob;
}

/**
 * A frame as a PNG, clear wherever nothing is painted. Outside a browser, the outliner must have loaded.
 * `grid` is the scale whose pixels the edges go to.
 */
export async function toPng(
  frame: Frame,
  scale: number,
  check: Check,
  grid = scale,
): Promise<Blob> {
  if (hasBrowserShaper())
    return blobOf(drawn(stillOf(frame, scale, check), frame.size, scale, grid, check), check);
  refuseMissingImages(frame, check);
  const item = await withPixels(
    withOutlines(stillOf(frame, scale, check), check),
    scale,
    loadSkia(check),
    check,
  );
  const context = drawn(item, frame.size, scale, grid, check);
  const { canvas } = context;
  const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
  // A bitmap is otherwise kept until the canvas is collected.
  canvas.width = 0;
  return toBlob(await encodePng(pixels), 'image/png');
}
