import {
  child,
  group,
  paintedShape,
  roundedBox,
  type Child,
  type Item,
} from '../../renderer/display/index.js';
import { PaintingLayer, playedPaint, type Attachment } from '../../renderer/layout/index.js';
import {
  isRightToLeft,
  ORIGIN,
  rectAt,
  resolveForeground,
  type CornerRadii,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { PlainShape } from '../shapes/shapes.js';

/** Fills a built-in shape with the foreground style, behind or in front of a view. */
export class ShapeFillLayer extends PaintingLayer<{ side: Attachment['side']; shape: PlainShape }> {
  protected override paint(proposal: Proposal, size: Size): Item {
    const fill = this.paintFill(size);
    const inner = super.paint(proposal, size);
    if (!inner) return group(size, [fill]);
    return group(size, this.props.side === 'behind' ? [fill, child(inner)] : [child(inner), fill]);
  }

  private paintFill(size: Size): Child {
    const { shape } = this.props;
    const paint = playedPaint(this, resolveForeground(this.environment));
    if (shape === 'circle') {
      const side = Math.min(size.width, size.height);
      const circle = paintedShape(this, { width: side, height: side }, 'ellipse', paint);
      return child(circle, (size.width - side) / 2, (size.height - side) / 2);
    }
    if (typeof shape === 'string') return child(paintedShape(this, size, shape, paint));
    const [a, b, c, d] = this.tween('radii', shape.radii);
    const radii: CornerRadii = isRightToLeft(this.environment) ? [b, a, d, c] : [a, b, c, d];
    return child(
      paintedShape(this, size, roundedBox(rectAt(ORIGIN, size), radii, shape.style), paint),
    );
  }
}
