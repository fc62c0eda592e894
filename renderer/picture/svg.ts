import { type Frame } from '../display/index.js';
import { writeSvg } from '../paint/index.js';
import { Check } from '../values/index.js';
import { withBackdrops } from './backdrops.js';
import { withImageFiles } from './browser-files.js';
import { withOutlines } from './outlines.js';
import { refuseMissingImages, stillOf } from './still.js';

/** A frame as the text of an SVG file. The outliner must have loaded. */
export function toSvg(frame: Frame, scale: number, check: Check): string {
  refuseMissingImages(frame, check);
  const still = stillOf(frame, scale, check);
  const item = withBackdrops(withOutlines(withImageFiles(still, scale, check), check));
  return writeSvg({ size: frame.size, item }, scale);
}
