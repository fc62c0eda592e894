import type { Proposal } from '../../values/geometry.js';
import { firstIndexWhere } from '../../values/lists.js';
import { minimumScaleFactorKey } from '../keys.js';
import type { Paragraph } from './paragraph.js';
import { TextBlock } from './text-block.js';

/** Shrinking tries fixed steps of font size, so that a text proposed its own size keeps its scale. */
const STEPS_PER_POINT = 20;

/** Stacks first offer all the room that a text wants, and most labels are then offered enough to stay as they are. */
function setAtFullSize(paragraph: Paragraph, proposal: Proposal): TextBlock {
  const { width = Infinity, height = Infinity } = proposal;
  const known = paragraph.unconstrained;
  if (known && known.box.width <= width && known.frame.height <= height) return known;
  const block = TextBlock.within(paragraph, proposal);
  if (width === Infinity && height === Infinity && !block.isTruncated)
    paragraph.unconstrained = block;
  return block;
}

/** Wraps a paragraph; then shrinks it, if allowed, until it fits; and only then truncates it. */
export function typeset(paragraph: Paragraph, proposal: Proposal): TextBlock {
  const { environment, font } = paragraph.baseStyle;
  const minimum = environment.get(minimumScaleFactorKey);
  if (minimum >= 1) return setAtFullSize(paragraph, proposal);
  const whole = new TextBlock(paragraph, proposal);
  if (whole.fits) return whole;

  const step = 1 / (Math.max(font.size, 1) * STEPS_PER_POINT);
  const scaleAt = (steps: number) => Math.max(1 - steps * step, minimum, step);
  const fitsAt = (steps: number) => new TextBlock(paragraph, proposal, scaleAt(steps)).fits;
  const steps = firstIndexWhere(Math.ceil((1 - minimum) / step), fitsAt);
  return TextBlock.within(paragraph, proposal, scaleAt(steps));
}
