import type { ImageItem } from '../../display/index.js';
import { ORIGIN, rectAt, type Size } from '../../values/index.js';
import { openBitmap } from '../canvas/bitmap.js';
import { drawImage } from '../canvas/draw-image.js';
import { Box } from './box.js';
import { syncChildren } from './sync-children.js';

const parts = new WeakMap<Box, { image: Box; canvas?: Box }>();

/** There is always an `<img>` to be read out. What it cannot show is drawn on a canvas under it. */
export function writeImage(box: Box, item: ImageItem, size: Size, scale: number, hasInk: boolean) {
  const create = (tag: string) => new Box(box.element.ownerDocument.createElement(tag));
  let own = parts.get(box);
  if (!own) parts.set(box, (own = { image: create('img') }));
  const { image } = own;
  const { picture, element, tint, alt } = item;
  const isNative = hasInk && element !== undefined && picture === element && !tint;
  image.attribute('class', 'quoin-image');
  image.attribute('alt', alt);
  image.attribute('draggable', 'false');
  // With the same request as the loaded one, the browser shares its pixels.
  image.attribute('crossorigin', element?.crossOrigin ?? undefined);
  image.attribute('referrerpolicy', element?.getAttribute('referrerpolicy') ?? undefined);
  image.attribute('src', element && (element.currentSrc || element.src || undefined));
  image.style('image-rendering', item.isPixelated ? 'pixelated' : '');
  image.style('opacity', isNative ? '' : '0');

  own.canvas = hasInk && picture && !isNative ? (own.canvas ?? create('canvas')) : undefined;
  syncChildren(box.element, own.canvas ? [own.canvas.element, image.element] : [image.element]);
  const context = own.canvas && openBitmap(own.canvas, rectAt(ORIGIN, size), scale);
  if (context) drawImage(context, { ...item, size }, ORIGIN, scale);
}
