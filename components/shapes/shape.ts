import type { ReactElement } from 'react';
import type { AnimatableData } from '../../renderer/animation/index.js';
import { checkPath } from '../../renderer/display/index.js';
import {
  checkAnswer,
  equal,
  Path,
  type Proposal,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { ShapeLayer } from './shape-layer.js';

/** What a custom shape's outline depends on, besides its rectangle. */
export interface ShapeState<Data> {
  /** How far inside the rectangle `inset` and `strokeBorder` want the outline. */
  inset: number;
  /** The shape's `animatableData`, as far as an animation has moved it. */
  animatableData: Data;
}

export interface ShapeProps<Data extends AnimatableData | undefined = undefined> extends ViewProps {
  /** The outline in a rectangle, or one that is the same at every size. */
  path: Path | ((rect: Rect, state: ShapeState<Data>) => Path);
  /** Numbers that an animation moves frame by frame. */
  animatableData?: Data;
  /** @default the proposal, and 10 where that is unspecified */
  sizeThatFits?: (proposal: Proposal) => Size;
  /**
   * Whether the outline is flipped from right to left.
   * @default 'mirrors'
   */
  layoutDirectionBehavior?: 'mirrors' | 'fixed';
}

type Props = Omit<ShapeProps<AnimatableData | undefined>, 'modifiers'>;

class CustomShapeLayer extends ShapeLayer<Props> {
  private sizing = this.props.sizeThatFits;
  /** A fill and a stroke ask for the same outline. */
  private last: { inputs: unknown[]; path: Path } | undefined = undefined;

  protected override get isMirrored(): boolean {
    return super.isMirrored && this.props.layoutDirectionBehavior === 'mirrors';
  }

  protected override measure(proposal: Proposal): Size {
    const { sizeThatFits } = this.props;
    if (!sizeThatFits) return super.measure(proposal);
    const answer = sizeThatFits({ width: proposal.width, height: proposal.height });
    return checkAnswer(answer, proposal, this.check);
  }

  protected pathIn(rect: Rect, inset: number): Path {
    const { path } = this.props;
    if (path instanceof Path) return path;
    const state = { inset, animatableData: this.tween('data', this.props.animatableData) };
    const inputs = [path, rect, state];
    if (this.last && equal(this.last.inputs, inputs)) return this.last.path;
    try {
      this.last = { inputs, path: checkPath(path({ ...rect }, { ...state }), this.check) };
    } catch (error) {
      this.last = { inputs, path: this.fail(error, new Path()) };
    }
    return this.last.path;
  }

  protected override didChange(): void {
    if (this.sizing === this.props.sizeThatFits) this.repaint();
    else this.invalidate();
    this.sizing = this.props.sizeThatFits;
  }
}

/**
 * A shape of your own. It takes `fill`, `stroke`, `trim` and `inset` as the built-in ones do.
 * @example
 * <Shape path={({ width, height }) => new Path().addLines([{ x: 0, y: height }, { x: width / 2, y: 0 }, { x: width, y: height }])} />
 */
export function Shape<Data extends AnimatableData | undefined = undefined>(
  props: ShapeProps<Data>,
): ReactElement {
  const { path, animatableData, sizeThatFits, layoutDirectionBehavior = 'mirrors' } = props;
  const view = useView('Shape', props.modifiers);
  const { check } = view;
  return view.render(CustomShapeLayer, {
    path: typeof path === 'function' ? (path as Props['path']) : checkPath(path, check),
    animatableData,
    sizeThatFits: sizeThatFits && check.callback('sizeThatFits', sizeThatFits),
    layoutDirectionBehavior: check.oneOf('layoutDirectionBehavior', layoutDirectionBehavior, [
      'mirrors',
      'fixed',
    ]),
  });
}
