import { isImageElement, pixelSizeOf, type Picture } from '../../display/index.js';
import type { Size } from '../../values/index.js';
import { canvasKit } from './canvas-kit.js';

/** By the number of halvings on each axis. A canvas may be drawn on again, so its own are not kept. */
const kept = new WeakMap<Picture, Map<string, Picture>>();

const halvingsFor = (length: number, wanted: number) =>
  Math.max(0, Math.floor(Math.log2(length / Math.max(1, wanted))));

function halved(source: Picture, across: number, down: number): Picture {
  if (across <= 0 && down <= 0) return source;
  const { width, height } = pixelSizeOf(source);
  const half = canvasKit().canvas();
  half.width = across > 0 ? Math.ceil(width / 2) : width;
  half.height = down > 0 ? Math.ceil(height / 2) : height;
  half.getContext('2d')?.drawImage(source, 0, 0, half.width, half.height);
  const result = halved(half, across - 1, down - 1);
  if (result !== half) half.width = 0;
  return result;
}

/**
 * A picture at less than twice the pixels that it is drawn with. Firefox and WebKit would skip the
 * others, which shows as moiré. Halving averages them.
 */
export function shrunkFor(picture: Picture, pixels: Size): Picture {
  const { width, height } = pixelSizeOf(picture);
  const [across, down] = [halvingsFor(width, pixels.width), halvingsFor(height, pixels.height)];
  if (across + down === 0 || 'getContext' in picture) return halved(picture, across, down);
  const levels = kept.get(picture) ?? new Map<string, Picture>();
  const key = `${across} ${down} ${isImageElement(picture) ? picture.currentSrc : ''}`;
  const level = levels.get(key) ?? halved(picture, across, down);
  kept.set(picture, levels.set(key, level));
  return level;
}
