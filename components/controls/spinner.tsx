import type { ReactElement } from 'react';
import { wrap } from '../../renderer/display/index.js';
import { PaintingLayer } from '../../renderer/layout/index.js';
import type { Proposal, ShapeStyle, Size } from '../../renderer/values/index.js';
import { modifier, type ViewProps } from '../core/modifier.js';
import { rotationEffect } from '../effects/transforms.js';
import { frame } from '../frames/frame.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Capsule } from '../shapes/shapes.js';
import { ZStack } from '../stacks/stacks.js';

const SPOKES = 8;
const TURNS_PER_SECOND = 1.25;
const FAINTEST = 0.2;

/** Lights up once in each turn, at its own part of it. Nothing moves, so it suits reduced motion. */
class SpokeLayer extends PaintingLayer<number> {
  protected override paint(proposal: Proposal, size: Size) {
    const { animator } = this.node.tree;
    animator.keepMoving(this);
    const age = (animator.now * TURNS_PER_SECOND + 1 - this.props) % 1;
    return wrap(size, super.paint(proposal, size), { opacity: 1 - age * (1 - FAINTEST) });
  }
}

interface SpinnerProps extends ViewProps {
  side: number;
  style: ShapeStyle;
}

/** The wheel of spokes that stands for work of unknown length. */
export const Spinner = ({ side, style, modifiers }: SpinnerProps): ReactElement => (
  <ZStack modifiers={modifiers}>
    {Array.from({ length: SPOKES }, (_, index) => (
      <Capsule
        key={index}
        modifiers={[
          fill(style),
          frame({ width: side / 8, height: side / 3 }),
          frame({ width: side, height: side, alignment: 'top' }),
          rotationEffect((360 * index) / SPOKES),
          modifier('spoke', (chain) => chain.wrap(SpokeLayer, index / SPOKES)),
        ]}
      />
    ))}
  </ZStack>
);
