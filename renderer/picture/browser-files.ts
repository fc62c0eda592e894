import {
  boundsOfFigure,
  pixelSizeOf,
  type Figure,
  type ImageFile,
  type Item,
  type PaintedRun,
} from '../display/index.js';
import { densityFor, drawRuns, shrunkFor, snapOutwards } from '../paint/index.js';
import { hasBrowserShaper } from '../text/index.js';
import { Check, ORIGIN, type Rect, type Size } from '../values/index.js';
import { mapItems } from './items.js';

/** Pixels in a point for what has to go into an SVG as a bitmap. */
const DENSITY = 3;

export const unreadable = (check: Check, cause: unknown): Error =>
  check.error(
    'the view holds an image from another site, whose pixels may not be read',
    'Give that <Image> crossOrigin="anonymous", and serve it with Access-Control-Allow-Origin.',
    { cause },
  );

function drawnFile(
  { width, height }: Size,
  draw: (context: CanvasRenderingContext2D) => void,
): ImageFile {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.max(1, Math.ceil(width)),
    height: Math.max(1, Math.ceil(height)),
  });
  const context = canvas.getContext('2d');
  if (context) draw(context);
  const [, data = ''] = canvas.toDataURL().split(',');
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  return { bytes, type: 'image/png', width: canvas.width, height: canvas.height };
}

/** Gives each image of the browser's a file, with no more pixels than it needs. */
export function withImageFiles(root: Item, scale: number, check: Check): Item {
  if (!hasBrowserShaper()) return root;
  return mapItems(root, (item) => {
    if (item.kind !== 'image' || !item.picture || item.file) return item;
    const density = Math.max(DENSITY, scale);
    const shrunk = shrunkFor(item.picture, {
      width: item.size.width * density,
      height: item.size.height * density,
    });
    const pixels = pixelSizeOf(shrunk);
    if (pixels.width * pixels.height === 0) return item;
    try {
      return { ...item, file: drawnFile(pixels, (context) => context.drawImage(shrunk, 0, 0)) };
    } catch (cause) {
      throw unreadable(check, cause);
    }
  });
}

/** Letters that only the browser can draw, from the left end of their baseline. `frame` is what a gradient spans. */
export function drawnLetters(run: PaintedRun, frame: Rect): Figure {
  const letters = { runs: [{ ...run, x: 0, y: 0, rise: 0 }], rules: [] };
  const bounds = snapOutwards(boundsOfFigure({ kind: 'runs', ...letters }), 1);
  const density = densityFor(bounds, DENSITY);
  const file = drawnFile(
    { width: bounds.width * density, height: bounds.height * density },
    (context) => {
      context.setTransform(density, 0, 0, density, -bounds.x * density, -bounds.y * density);
      drawRuns(context, { ...letters, frame }, ORIGIN, 1);
    },
  );
  return { kind: 'bitmap', file, bounds };
}
