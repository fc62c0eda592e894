import { child, group, paintedShape } from '../../renderer/display/index.js';
import { PaintingLayer, playedPaint } from '../../renderer/layout/index.js';
import {
  checkStyle,
  clamp,
  HAIRLINE,
  insetRect,
  ORIGIN,
  Path,
  rectAt,
  resolveStyle,
  type Proposal,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

class BorderLayer extends PaintingLayer<{ style: ShapeStyle; width: number }> {
  protected override paint(proposal: Proposal, size: Size) {
    const inner = super.paint(proposal, size);
    const width = clamp(
      this.tween('width', this.props.width),
      0,
      Math.min(size.width, size.height) / 2,
    );
    const paint = playedPaint(this, resolveStyle(this.props.style, this.environment));
    if (width === 0) return inner;
    const outline = new Path().addRect(insetRect(rectAt(ORIGIN, size), width / 2));
    const line = paintedShape(this, size, outline, paint, {
      stroke: { ...HAIRLINE, lineWidth: width },
    });
    return inner ? group(size, [child(inner), child(line)]) : line;
  }
}

/**
 * Draws a line just inside the view's frame, 1 wide by default. It takes no room.
 * @example border('red', { width: 2 })
 */
export const border = defineModifier(
  'border',
  (chain, style: ShapeStyle, options: { width?: number } = {}) => {
    const { check } = chain;
    const width = check.length('width', check.options(options, ['width']).width) ?? 1;
    chain.wrap(BorderLayer, { style: checkStyle(style, check), width });
  },
);
