import type { PaintedRun } from '../display/index.js';
import { moveRect, unionRect, type Rect } from '../values/index.js';
import type { Font } from './fonts/font.js';
import { shaper } from './shaping/shaper.js';

/** Letters up to this size stay within the reach that painters allow for, unless marks pile up on them. */
const LARGEST_TAME = 64;
const PILED_MARKS = /\p{M}{2}/u;

const mayReachFar = ({ text, font }: PaintedRun) =>
  font.size > LARGEST_TAME || font.letterSpacing < -font.size / 4 || PILED_MARKS.test(text);

/** A text's box, grown by the ink that may lie far outside it. Only such runs are worth measuring. */
export function boundsWithFarInk(box: Rect, runs: readonly (PaintedRun & { font: Font })[]): Rect {
  let bounds = box;
  for (const run of runs) {
    const ink = mayReachFar(run) ? shaper().ink(run.text, run.font, run.isRightToLeft) : undefined;
    if (ink) bounds = unionRect(bounds, moveRect(ink, run.x, run.y - run.rise));
  }
  return bounds;
}
