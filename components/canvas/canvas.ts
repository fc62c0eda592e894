import type { ReactElement } from 'react';
import type { AnimatableData } from '../../renderer/animation/index.js';
import { Recording, type Item } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import {
  ORIGIN,
  rectAt,
  takeProposal,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { CanvasContext } from './canvas-context.js';

export interface CanvasProps<
  Data extends AnimatableData | undefined = undefined,
> extends ViewProps {
  /** Runs when it, the size or the environment changes, and in each frame of an animation. */
  draw: (context: CanvasContext, size: Size, state: { animatableData: Data }) => void;
  /** Numbers that an animation moves frame by frame. */
  animatableData?: Data;
}

type Props = Omit<CanvasProps<AnimatableData | undefined>, 'modifiers'>;

class CanvasLayer extends Layer<Props> {
  protected measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override paint(_: Proposal, size: Size): Item {
    const { draw, animatableData } = this.props;
    const recording = new Recording(this, size);
    draw(
      new CanvasContext(recording),
      { ...size },
      { animatableData: this.tween('data', animatableData) },
    );
    return { ...recording.toItem(this), bounds: rectAt(ORIGIN, size) };
  }

  protected override didChange(): void {
    this.repaint();
  }
}

/**
 * Takes what it is proposed, and shows what a function draws in it. It is clipped to its frame.
 * @example
 * <Canvas draw={(context, size) => context.fill(new Path().addEllipse({ x: 0, y: 0, ...size }), 'teal')} />
 */
export function Canvas<Data extends AnimatableData | undefined = undefined>({
  draw,
  animatableData,
  modifiers,
}: CanvasProps<Data>): ReactElement {
  const view = useView('Canvas', modifiers);
  return view.render(CanvasLayer, {
    draw: view.check.callback('draw', draw as Props['draw']),
    animatableData,
  });
}
