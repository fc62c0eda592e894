import type { ReactElement } from 'react';
import { group, wrap } from '../../renderer/display/index.js';
import {
  ALIGNMENTS,
  AttachmentLayer,
  PaintingLayer,
  present,
  type Attachment,
} from '../../renderer/layout/index.js';
import { unionRect, type Point, type Proposal, type Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { isEvenOdd, outlineOf } from '../shapes/outline-of.js';

class ContentShapeLayer extends AttachmentLayer<Attachment & { eoFill: boolean }> {
  protected override paint(proposal: Proposal, size: Size) {
    const area = outlineOf(this.content, size);
    if (!area) {
      throw this.check.error(
        'the argument is not one shape',
        'Pass a shape, as in contentShape(<Rectangle />).',
      );
    }
    const view = present(this, this.placeInner(proposal), 0);
    const eoFill = this.props.eoFill || isEvenOdd(this.content);
    const responder = { contains: (location: Point) => area.contains(location, { eoFill }) };
    const item = group(size, view ? [view] : [], { responder });
    return { ...item, bounds: unionRect(item.bounds, area.boundingRect) };
  }
}

/**
 * Makes a shape the area in which the view is hit, in place of what it paints. Put it before the
 * gesture. `eoFill` picks the even-odd rule.
 * @example <HStack modifiers={[contentShape(<Rectangle />), onTapGesture(open)]}>…</HStack>
 */
export const contentShape = defineModifier(
  'contentShape',
  (chain, shape: ReactElement, options: { eoFill?: boolean } = {}) => {
    const { eoFill = false } = chain.check.options(options, ['eoFill']);
    const attachment = { side: 'inFront', alignment: ALIGNMENTS.center, eoFill } as const;
    chain.wrapWithContent(ContentShapeLayer, attachment, shape);
  },
);

class HitTestingLayer extends PaintingLayer<boolean> {
  protected override paint(proposal: Proposal, size: Size) {
    const item = super.paint(proposal, size);
    if (this.props) return item;
    // The browser must look through it too, to scroll or select what lies behind.
    const attributes = { 'data-quoin-untouchable': '' };
    return wrap(size, item, { isInert: true, element: { key: this, tag: 'div', attributes } });
  }
}

/**
 * With `false`, lets pointers through to what is behind the view. The keyboard still reaches it.
 * @example overlay(<Watermark modifiers={[allowsHitTesting(false)]} />)
 */
export const allowsHitTesting = defineModifier('allowsHitTesting', (chain, isAllowed: boolean) =>
  chain.wrap(HitTestingLayer, isAllowed),
);
