import { Check, show } from '../../renderer/values/index.js';

/** The proposal and the scale that the options of a picture ask for. */
export function toPictureSize(
  { width, height, scale = 1 }: { width?: number; height?: number; scale?: number },
  check: Check,
) {
  if (!(Number.isFinite(scale) && scale > 0))
    throw check.error(`scale is ${show(scale)}`, 'Pass a finite number above 0.');
  return {
    scale,
    proposal: { width: check.length('width', width), height: check.length('height', height) },
  };
}
