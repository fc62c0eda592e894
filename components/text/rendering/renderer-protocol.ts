import type { AnimatableData } from '../../../renderer/animation/index.js';
import type { GraphicsContext, TextLayout } from '../../../renderer/display/index.js';
import {
  EnvironmentKey,
  type Insets,
  type Proposal,
  type Size,
} from '../../../renderer/values/index.js';

/** A text as a renderer measures it. */
export interface TextProxy {
  /** The size without the renderer. The text is drawn as it was set for the last call. */
  sizeThatFits(proposal: Partial<Proposal>): Size;
}

/**
 * Draws a text in place of Quoin. The text is still there to be read out, found and selected.
 * @example
 * const fading: TextRenderer = {
 *   draw(layout, context) {
 *     for (const line of layout) {
 *       context.draw(line);
 *       context.opacity *= 0.6;
 *     }
 *   },
 * };
 */
export interface TextRenderer<Data extends AnimatableData = AnimatableData> {
  draw(this: { animatableData: Data }, layout: TextLayout, context: GraphicsContext): void;
  /**
   * The size of the view. The text starts at its top leading corner.
   * @default the text's own size
   */
  sizeThatFits?(proposal: Proposal, text: TextProxy): Size;
  /**
   * How far outside the frame the renderer means to draw. Nothing is clipped without it, but with
   * it the bitmap keeps one size while the drawing moves.
   * @default 0
   */
  displayPadding?: Insets;
  /** Read it in `draw` as `this.animatableData`, which an animation moves frame by frame. */
  animatableData?: Data;
}

export const textRendererKey = new EnvironmentKey<TextRenderer | null>(null);
export const attributesKey = new EnvironmentKey<ReadonlyMap<object, unknown>>(new Map());
