import { at, firstIndexWhere, type Proposal, type Size } from '../../values/index.js';
import { leastFontSizeKey, minimumScaleFactorKey } from '../keys.js';
import type { RunStyle } from '../run-style.js';
import type { Paragraph } from './paragraph.js';
import { isSqueezed } from './set-lines.js';
import { TextBlock } from './text-block.js';

/** Shrinking tries fixed steps of font size, so that a text proposed its own size keeps its scale. */
const STEPS_PER_POINT = 20;

/** A setting that was made before and holds for this proposal too, since that has room for it. */
function knownSetting(paragraph: Paragraph, proposal: Proposal): TextBlock | undefined {
  const { width = Infinity, height = Infinity } = proposal;
  const { unconstrained, wrapped } = paragraph;
  let known = wrapped?.proposal.width === width ? wrapped : undefined;
  if (unconstrained && unconstrained.box.width <= width) known = unconstrained;
  // One line is shown however little height there is.
  return known && (known.size.height <= height || known.lines.length === 1) ? known : undefined;
}

/** Stacks first offer a text all the height that it wants, and most are then offered enough. */
function setAtFullSize(paragraph: Paragraph, proposal: Proposal): TextBlock {
  const known = knownSetting(paragraph, proposal);
  if (known) return known;
  const block = TextBlock.within(paragraph, proposal);
  const { width = Infinity, height = Infinity } = proposal;
  if (height < Infinity || width === 0 || block.isTruncated) return block;
  return width === Infinity ? (paragraph.unconstrained = block) : (paragraph.wrapped = block);
}

/** Wraps a paragraph; then shrinks it, if allowed, until it fits; and only then truncates it. */
export function typeset(paragraph: Paragraph, proposal: Proposal): TextBlock {
  const { environment, font } = paragraph.baseStyle;
  const least = environment.get(leastFontSizeKey);
  const minimum = Math.max(environment.get(minimumScaleFactorKey), least && least / font.size);
  if (minimum >= 1) return setAtFullSize(paragraph, proposal);
  const whole = new TextBlock(paragraph, proposal);
  if (whole.fits) return whole;

  const step = 1 / (Math.max(font.size, 1) * STEPS_PER_POINT);
  const scaleAt = (steps: number) => Math.max(1 - steps * step, minimum, step);
  const fitsAt = (steps: number) => new TextBlock(paragraph, proposal, scaleAt(steps)).fits;
  const steps = firstIndexWhere(Math.ceil((1 - minimum) / step), fitsAt);
  return TextBlock.within(paragraph, proposal, scaleAt(steps));
}

/** With no width, all texts of one style have one size. Stacks ask every text for it. */
const squeezedSizes = new WeakMap<RunStyle, Size>();

/** A paragraph's size, where that needs no setting of its lines. */
export function quickSize(paragraph: Paragraph, proposal: Proposal): Size | undefined {
  const { baseStyle: style, spans } = paragraph;
  const isLikeOthers =
    isSqueezed(paragraph, proposal.width ?? Infinity) &&
    at(spans, 0).style === style &&
    style.environment.get(minimumScaleFactorKey) >= 1;
  if (!isLikeOthers) return knownSetting(paragraph, proposal)?.size;
  let size = squeezedSizes.get(style);
  if (!size) squeezedSizes.set(style, (size = typeset(paragraph, proposal).size));
  return size;
}
