import {
  hasPageLayout,
  insetRect,
  transformRect,
  type Rect,
  type Size,
} from '../../values/index.js';
import type { Box } from '../dom/box.js';
import { snapOutwards } from '../snap.js';
import { forgetFont, restore } from './current-font.js';
import { setTransform, transformOf } from './native.js';

/** Browsers fail, in silence, to make a larger bitmap. */
export const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 2 ** 26;

/** The limit on iOS. */
const SURE_PIXELS = 2 ** 24;

let allowsMore: boolean | undefined;

function canMakeLargeBitmap(): boolean {
  const side = Math.sqrt(SURE_PIXELS) + 1;
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context?.fillRect(0, 0, 1, 1);
  const isMade = Boolean(context?.getImageData(0, 0, 1, 1).data[3]);
  canvas.width = 0;
  return isMade;
}

/** As many pixels to the point as are wanted, or as a bitmap of this size can have. */
export function densityFor({ width, height }: Size, wanted: number): number {
  const isLarge =
    width * height * wanted ** 2 > SURE_PIXELS &&
    typeof document === 'object' &&
    hasPageLayout(document.documentElement);
  // Rounding each side to whole pixels must not pass the limit.
  const most =
    isLarge && !(allowsMore ??= canMakeLargeBitmap())
      ? SURE_PIXELS - 2 * LONGEST_SIDE
      : MOST_PIXELS;
  return Math.min(
    wanted,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(most / (width * height)),
  );
}

/**
 * Places a canvas over an area, clears it, and gives a context whose unit is the point and whose
 * origin is that of the canvas's parent. An area that is too large gets fewer pixels to the point.
 */
export function openBitmap(
  canvas: Box,
  area: Rect,
  scale: number,
): CanvasRenderingContext2D | undefined {
  const element = canvas.element as HTMLCanvasElement;
  const density = densityFor(area, scale);
  canvas.exactFrame(area, scale);
  canvas.attribute('class', 'quoin-canvas');
  canvas.attribute('aria-hidden', 'true');
  canvas.attribute('width', String(Math.round(area.width * density)));
  canvas.attribute('height', String(Math.round(area.height * density)));
  // jsdom has no canvas, and complains when it is asked for one.
  const context = hasPageLayout(element) ? element.getContext('2d') : null;
  if (!context) return undefined;
  // Safari before 17.2 resets a context only when its canvas is given a size.
  const canReset: boolean = 'reset' in context;
  if (canReset) context.reset();
  else element.setAttribute('width', String(element.width));
  forgetFont(context);
  context.setTransform(density, 0, 0, density, -area.x * density, -area.y * density);
  return context;
}

/** Clears the pixels of an open bitmap that a rectangle touches, and has only those drawn again. */
export function repairBitmap(
  context: CanvasRenderingContext2D,
  damage: Rect,
  draw: (context: CanvasRenderingContext2D, visible: Rect) => void,
): void {
  const transform = transformOf(context);
  const pixels = snapOutwards(transformRect(damage, transform), 1);
  context.save();
  context.resetTransform();
  context.beginPath();
  context.rect(pixels.x, pixels.y, pixels.width, pixels.height);
  context.clip();
  context.clearRect(pixels.x, pixels.y, pixels.width, pixels.height);
  setTransform(context, transform);
  draw(context, insetRect(damage, -1 / transform.a));
  restore(context);
}

/** WebKit shows nothing of a canvas that was hidden or out of the page, until it is drawn on again. */
export function wakeBitmapsIn(element: Element): void {
  if (!hasPageLayout(element)) return;
  for (const canvas of [element, ...element.querySelectorAll('.quoin-canvas')]) {
    const context =
      canvas.matches('.quoin-canvas') && (canvas as HTMLCanvasElement).getContext('2d');
    if (!context) continue;
    context.save();
    context.resetTransform();
    context.fillStyle = 'transparent';
    context.fillRect(0, 0, 1, 1);
    context.restore();
  }
}
