import type { ReactElement, ReactNode } from 'react';
import { child, group, shape } from '../../renderer/display/build.js';
import { checkStyle, resolveStyle, type ShapeStyle } from '../../renderer/environment/style.js';
import { toGuidePair, type Alignment } from '../../renderer/layout/alignment.js';
import { AttachmentLayer, type Attachment } from '../../renderer/layout/attachment-layer.js';
import { PaintingLayer } from '../../renderer/layout/modifier-layer.js';
import type { Proposal, Size } from '../../renderer/values/geometry.js';
import { Modified } from '../core/modified.js';
import { modifier, type Modifier } from '../core/modifier.js';
import { foregroundStyle } from './foreground-style.js';

/** A view, or a style. A string is always a style. */
type Content = Exclude<ReactNode, string> | ShapeStyle;

export interface AttachmentOptions {
  /**
   * The guides on which the two views are matched.
   * @default 'center'
   */
  alignment?: Alignment;
  /**
   * The shape that a style fills.
   * @default the view's whole frame
   */
  in?: ReactElement;
}

/** A style alone needs no view, and so costs no element. */
class FillLayer extends PaintingLayer<{ side: Attachment['side']; style: ShapeStyle }> {
  protected override paint(proposal: Proposal, size: Size) {
    const { side, style } = this.props;
    const fill = shape(this, size, 'rectangle', resolveStyle(style, this.environment));
    const inner = super.paint(proposal, size);
    if (!inner) return fill;
    const items = side === 'behind' ? [fill, inner] : [inner, fill];
    return group(
      size,
      items.map((item) => child(item)),
    );
  }
}

function attach(
  name: string,
  side: Attachment['side'],
  content: Content,
  options: AttachmentOptions,
): Modifier {
  return modifier(name, (chain) => {
    const { check } = chain;
    const { alignment, in: outline } = check.options(options, ['alignment', 'in']);
    const attachment = { side, alignment: toGuidePair(alignment, check) };
    if (outline) {
      const filled = (
        <Modified name={name} modifiers={[foregroundStyle(checkStyle(content, check))]}>
          {outline}
        </Modified>
      );
      chain.wrapWithContent(AttachmentLayer, attachment, filled);
    } else if (typeof content === 'string' && content !== '') {
      chain.wrap(FillLayer, { side, style: checkStyle(content, check) });
    } else chain.wrapWithContent(AttachmentLayer, attachment, content);
  });
}

/**
 * Puts a style or a view behind this one. It is proposed this view's size, and never changes it.
 * @example background('yellow')
 * @example background('blue', { in: <Capsule /> })
 */
export const background = (content: Content, options: AttachmentOptions = {}) =>
  attach('background', 'behind', content, options);

/**
 * Puts a view or a style in front of this one. It is proposed this view's size, and never changes it.
 * @example overlay(<Badge />, { alignment: 'topTrailing' })
 */
export const overlay = (content: Content, options: AttachmentOptions = {}) =>
  attach('overlay', 'inFront', content, options);
