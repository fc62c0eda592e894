import type { ReactElement } from 'react';
import { group } from '../../renderer/display/index.js';
import {
  ALIGNMENTS,
  AttachmentLayer,
  PaintingLayer,
  present,
  type Attachment,
} from '../../renderer/layout/index.js';
import { ORIGIN, Path, rectAt, type Proposal, type Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { isEvenOdd, outlineOf } from '../shapes/outline-of.js';
import { withEffect } from './with-effect.js';

class ClipShapeLayer extends AttachmentLayer<Attachment & { eoFill: boolean }> {
  static readonly nestingWeight = 2;

  protected override paint(proposal: Proposal, size: Size) {
    const clip = outlineOf(this.content, size);
    if (!clip) {
      throw this.check.error(
        'the argument is not one shape',
        'Pass a shape, as in clipShape(<Circle />), or use mask() for any other view.',
      );
    }
    const view = present(this, this.placeInner(proposal), 0);
    const eoFill = this.props.eoFill || isEvenOdd(this.content);
    return withEffect(this, size, view && group(size, [view]), { clip, eoFill });
  }
}

/**
 * Cuts the view to a shape that is given the view's size. What is cut off takes no input. `eoFill`
 * picks the even-odd rule, as does a `fill` with it on the shape.
 * @example clipShape(<Circle />)
 */
export const clipShape = defineModifier(
  'clipShape',
  (chain, shape: ReactElement, options: { eoFill?: boolean } = {}) => {
    const { eoFill = false } = chain.check.options(options, ['eoFill']);
    chain.wrapWithContent(
      ClipShapeLayer,
      { side: 'inFront', alignment: ALIGNMENTS.center, eoFill },
      shape,
    );
  },
);

/** Its prop is the radius of the corners. */
class ClipLayer extends PaintingLayer<number> {
  static readonly nestingWeight = 2;

  protected override paint(proposal: Proposal, size: Size) {
    const cornerRadius = this.tween('radius', this.props);
    const clip =
      cornerRadius > 0
        ? new Path().addRoundedRect(rectAt(ORIGIN, size), { cornerRadius, style: 'circular' })
        : 'rectangle';
    return withEffect(this, size, super.paint(proposal, size), { clip });
  }
}

/**
 * Cuts off what reaches out of the view's frame.
 * @example <Image source={url} resizable modifiers={[scaledToFill(), frame({ height: 80 }), clipped()]} />
 */
export const clipped = defineModifier('clipped', (chain) => chain.wrap(ClipLayer, 0));

/**
 * Cuts the view to its frame, with circular corners. For continuous ones, use `clipShape`.
 * @example cornerRadius(12)
 */
export const cornerRadius = defineModifier('cornerRadius', (chain, radius: number) => {
  chain.wrap(ClipLayer, chain.check.limit('the radius', radius) ?? 0);
});
