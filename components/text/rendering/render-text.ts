import type { AnimatableData } from '../../../renderer/animation/index.js';
import {
  child,
  GraphicsContext,
  group,
  Recording,
  type Item,
  type TextLayout,
} from '../../../renderer/display/index.js';
import type { Layer } from '../../../renderer/layout/index.js';
import {
  displayText,
  sourceOnly,
  type ShownPaints,
  type TextBlock,
} from '../../../renderer/text/index.js';
import {
  checkAnswer,
  checkProposal,
  Environment,
  isRightToLeft,
  isTranslation,
  toEdgeInsets,
  type Point,
  type Proposal,
  type Rect,
  type Size,
} from '../../../renderer/values/index.js';
import { withInlineSource } from '../inline-parts.js';
import { buildLayout } from './build-layout.js';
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

/** One setting of a text, which a renderer may draw many times as it animates. */
export class RenderedText {
  private readonly shift: Point;
  private readonly layout: TextLayout;
  private readonly source: Item;

  constructor(
    private readonly layer: Layer,
    readonly setting: Setting,
    /** The drawing's key. The layer itself is that of the source. */
    private readonly key: object,
    readonly shown: ShownPaints,
  ) {
    const { block, size } = setting;
    this.shift = originIn(setting, layer.environment);
    this.layout = buildLayout(block, size, this.shift, shown);
    this.source = sourceOnly(withInlineSource(displayText(layer, block), block));
  }

  draw(renderer: TextRenderer, animatableData: AnimatableData | undefined): Item {
    const { layer, key, shift } = this;
    const { size } = this.setting;
    const recording = new Recording(layer, size);
    const current = Object.create(renderer, { animatableData: { value: animatableData } }) as {
      animatableData: AnimatableData;
    };
    renderer.draw.call(current, this.layout, new GraphicsContext(recording));

    const drawing = recording.toItem(key, this.paddedFrame(renderer));
    // Selection should lie on the text, which a renderer often moves as a whole.
    const moved = drawing.marks.find(
      ({ figure }) => figure.kind === 'runs' && figure.runs.length > 0,
    )?.transform;
    const { tx = 0, ty = 0 } = moved && isTranslation(moved) ? moved : {};
    return group(size, [child(drawing), child(this.source, shift.x + tx, shift.y + ty)]);
  }

  private paddedFrame({ displayPadding = 0 }: TextRenderer): Rect {
    const { layer, setting } = this;
    const { top, leading, bottom, trailing } = toEdgeInsets(displayPadding, layer.check);
    const x = isRightToLeft(layer.environment) ? -trailing : -leading;
    const { width, height } = setting.size;
    return { x, y: -top, width: width + leading + trailing, height: height + top + bottom };
  }
}
