import type { Layer } from '../../../renderer/layout/index.js';
import type { TextBlock } from '../../../renderer/text/index.js';
import {
  checkAnswer,
  checkProposal,
  Environment,
  isRightToLeft,
  type Point,
  type Proposal,
  type Size,
} from '../../../renderer/values/index.js';
import type { TextRenderer } from './renderer-protocol.js';

/** A text as it is set for one proposal, and the size of its view. */
export interface Setting {
  readonly block: TextBlock;
  readonly size: Size;
}

/** Where the box of a text's lines lies in its view. */
export function originIn({ block, size }: Setting, environment: Environment): Point {
  const spare = isRightToLeft(environment) ? size.width - block.frame.width : 0;
  return { x: spare - block.frame.x, y: -block.frame.y };
}

/** Lets a renderer size a text. */
export function setWithRenderer(
  layer: Layer,
  renderer: TextRenderer,
  proposal: Proposal,
  typeset: (proposal: Proposal) => TextBlock,
): Setting {
  const { check } = layer.link;
  let block: TextBlock | undefined;
  const answer = renderer.sizeThatFits?.(
    { width: proposal.width, height: proposal.height },
    { sizeThatFits: (offer) => ({ ...(block = typeset(checkProposal(offer, check))).size }) },
  );
  block ??= typeset(proposal);
  return {
    block,
    size: renderer.sizeThatFits ? checkAnswer(answer, proposal, check) : block.size,
  };
}
