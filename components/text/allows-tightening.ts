import {
  kerningKey,
  Paragraph,
  runStyleOf,
  trackingKey,
  typeset,
  type RunStyle,
} from '../../renderer/text/index.js';
import type { Proposal } from '../../renderer/values/index.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { tighteningKey, type TextLayer } from './text-layer.js';
import { piecesOf } from './text-pieces.js';

/** How much closer letters may come, as shares of the font's size. The last is AppKit's usual limit. */
const STEPS = [0.0125, 0.025, 0.0375, 0.05];

const tightened = new WeakMap<Paragraph, Paragraph[]>();

function closer(style: RunStyle, share: number): RunStyle {
  const { environment, font } = style;
  const spacing = environment.get(trackingKey) || environment.get(kerningKey);
  const changed = environment.with(kerningKey, 0).with(trackingKey, spacing - share * font.size);
  return { ...style, font: runStyleOf(changed).font };
}

/** The loosest setting that needs neither shrinking nor truncating, if the usual one does. */
function tighten(text: TextLayer, proposal: Proposal) {
  const { paragraph } = text;
  const usual = typeset(paragraph, proposal);
  const isWhole = (block: typeof usual) => !block.isTruncated && block.scale === 1;
  if (isWhole(usual) || !proposal.width) return usual;
  const known = tightened.get(paragraph) ?? [];
  tightened.set(paragraph, known);
  for (const [index, share] of STEPS.entries()) {
    known[index] ??= new Paragraph(
      piecesOf(text).map((piece) => ({ ...piece, style: closer(piece.style, share) })),
      closer(paragraph.baseStyle, share),
    );
    const block = typeset(known[index], proposal);
    if (isWhole(block)) return block;
  }
  return usual;
}

/**
 * Lets the letters of text that would be truncated or shrunk move closer, by up to a twentieth of the
 * font's size, if that makes it fit.
 * @example <Text modifiers={[lineLimit(1), allowsTightening()]}>A title that only just fits</Text>
 */
export const allowsTightening = defineModifier(
  'allowsTightening',
  (chain, isAllowed: boolean = true) =>
    chain.inherit(tighteningKey, toFlag('the argument', isAllowed, chain.check) ? tighten : null),
);
