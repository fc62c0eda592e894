import type { ReactNode } from 'react';
import {
  BLEND_MODES,
  child,
  group,
  hasTimeline,
  wrap,
  type BlendMode,
} from '../../renderer/display/index.js';
import {
  AttachmentLayer,
  PaintingLayer,
  present,
  toGuidePair,
  type Alignment,
} from '../../renderer/layout/index.js';
import { show, type Proposal, type Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { withEffect } from './with-effect.js';

class CompositingLayer extends PaintingLayer<undefined> {
  static readonly nestingWeight = 2;

  protected override paint(proposal: Proposal, size: Size) {
    const item = super.paint(proposal, size);
    return item && wrap(size, item, { key: this, isComposited: true });
  }
}

/**
 * Makes one picture of the view, so that a later opacity, blend mode or shadow acts on the whole.
 * @example <ZStack modifiers={[compositingGroup(), opacity(0.5)]}>…</ZStack>
 */
export const compositingGroup = defineModifier('compositingGroup', (chain) =>
  chain.wrap(CompositingLayer, undefined),
);

class BlendLayer extends PaintingLayer<BlendMode> {
  static readonly nestingWeight = 2;

  protected override paint(proposal: Proposal, size: Size) {
    const item = super.paint(proposal, size);
    return item && wrap(size, item, { blendMode: this.props });
  }
}

/**
 * Sets how each shape and text in the view combines with the views behind it.
 * @example blendMode('multiply')
 */
export const blendMode = defineModifier('blendMode', (chain, mode: BlendMode) => {
  chain.check.lookUp('the mode', mode, BLEND_MODES);
  chain.wrap(BlendLayer, mode);
});

export interface MaskOptions {
  /**
   * The guides on which the two views are matched.
   * @default 'center'
   */
  alignment?: Alignment;
}

class MaskLayer extends AttachmentLayer {
  static readonly nestingWeight = 2;

  protected override paint(proposal: Proposal, size: Size) {
    const [view, stencil] = this.placements(proposal).map((each) => present(this, each, 0));
    const mask = stencil ?? child(group(size, []));
    // Both painters draw a masked view on a canvas, where the compositor cannot move its parts.
    if (hasTimeline(mask) || (view && hasTimeline(view))) this.node.tree.animator.keepMoving(this);
    return withEffect(this, size, view && group(size, [view]), { mask });
  }
}

/**
 * Shows the view only as far as another is opaque. That one is proposed this view's size. Input
 * and assistive technology are not affected.
 * @example mask(<Text modifiers={[font('largeTitle')]}>Hello</Text>)
 */
export const mask = defineModifier(
  'mask',
  (chain, view: Exclude<ReactNode, string>, options: MaskOptions = {}) => {
    const { check } = chain;
    if (typeof (view as unknown) === 'string') {
      throw check.error(`the mask is ${show(view)}`, 'Pass a view, such as <Text> or <Circle />.');
    }
    const alignment = toGuidePair(check.options(options, ['alignment']).alignment, check);
    chain.wrapWithContent(MaskLayer, { side: 'inFront', alignment }, view);
  },
);
