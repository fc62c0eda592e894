import { child, group, paintedShape, type Item } from '../../renderer/display/index.js';
import { PaintingLayer, playedPaint } from '../../renderer/layout/index.js';
import {
  displayScaleKey,
  resolveStyle,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { withOpacity } from '../styling/styles.js';

interface Hairline {
  readonly edge: 'top' | 'bottom';
  readonly isShown: boolean;
}

export class HairlineLayer extends PaintingLayer<Hairline> {
  protected override paint(proposal: Proposal, size: Size): Item | undefined {
    const { environment, props } = this;
    const bar = super.paint(proposal, size);
    const height = 1 / environment.get(displayScaleKey);
    const color = withOpacity('separator', Number(props.isShown));
    const paint = playedPaint(this, resolveStyle(color, environment));
    const line = paintedShape(this, { width: size.width, height }, 'rectangle', paint);
    const placed = child(line, 0, props.edge === 'top' ? 0 : size.height - height);
    return group(size, bar ? [child(bar), placed] : [placed]);
  }
}

/** The line between a bar and the content. */
export const hairline = defineModifier(
  'overlay',
  (chain, edge: Hairline['edge'], isShown: boolean) => chain.wrap(HairlineLayer, { edge, isShown }),
);
