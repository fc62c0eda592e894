import type { ReactNode } from 'react';
import { group } from '../../renderer/display/index.js';
import {
  ALIGNMENTS,
  AttachmentLayer,
  locate,
  playedProp,
  present,
  toAnchor,
  type Attachment,
  type CheckedAnchor,
  type Layer,
} from '../../renderer/layout/index.js';
import {
  about,
  centerOf,
  chainProjections,
  determinantOf,
  ORIGIN,
  rectAt,
  rotationInSpace,
  tangentAt,
  translation,
  type Axis3D,
  type Check,
  type Point,
  type Projection,
  type Proposal,
  type Size,
  type Transform,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { pivotOf, type TransformOptions } from './transforms.js';
import { withEffect } from './with-effect.js';

export interface Rotation3DOptions extends TransformOptions {
  /**
   * The direction to turn about. Parts that are left out are 0, and `z` points at the viewer.
   * @default { y: 1 }
   */
  axis?: Partial<Axis3D>;
  /**
   * The view's longer side ÷ its distance from the eye. At 0, nothing is foreshortened.
   * @default 1
   */
  perspective?: number;
  /**
   * What shows while the front faces away. It is proposed the front's size.
   * @default the front, mirrored
   */
  back?: ReactNode;
}

interface Turn {
  degrees: number;
  axis: Axis3D;
  perspective: number;
}

interface Props extends Attachment {
  turn: Turn;
  anchor: CheckedAnchor;
}

function projectionOf({ degrees, axis, perspective }: Turn, pivot: Point, size: Size): Projection {
  const length = Math.hypot(axis.x, axis.y, axis.z);
  const unit = { x: axis.x / length || 0, y: axis.y / length || 0, z: axis.z / length || 0 };
  const nearness = Math.max(0, perspective) / (Math.max(size.width, size.height) || 1);
  return chainProjections(
    translation(-pivot.x, -pivot.y),
    rotationInSpace(length > 0 ? degrees : 0, unit, nearness),
    translation(pivot.x, pivot.y),
  );
}

/** The back is mirrored across the axis beforehand, so that half a turn puts it right. */
function seenFromBehind(front: Projection, { x, y }: Axis3D, size: Size): Projection {
  const angle = 2 * Math.atan2(y, x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const mirror = { a: cos, b: sin, c: sin, d: -cos, tx: 0, ty: 0 };
  return chainProjections(about(centerOf(rectAt(ORIGIN, size)), mirror), front);
}

class Rotation3DLayer extends AttachmentLayer<Props> {
  static readonly nestingWeight = 2;
  static readonly playsTimeline = true;

  protected override get content(): Layer | undefined {
    return this.link.slot === undefined ? undefined : super.content;
  }

  protected override paint(proposal: Proposal, size: Size) {
    const turn = playedProp(this, 'turn', (props) => props.turn, 'motion');
    const pivot = playedProp(
      this,
      'pivot',
      ({ anchor }) => pivotOf(this, anchor, proposal),
      'motion',
    );
    const front = turn.combine(pivot, (by, point) => projectionOf(by, point, size));
    // Both sides are painted, so that the hidden one keeps up with its animations.
    const [view, back] = this.placements(proposal).map((placement) => present(this, placement, 0));
    if (!this.content) {
      const effect = { projection: front.now, transformTimeline: front.ifMoving };
      return withEffect(this, size, view && group(size, [view]), effect);
    }
    // Only a frame can change sides, and with them what takes input and is read out.
    if (front.ifMoving) this.node.tree.animator.keepMoving(this);
    const showsBack = determinantOf(front.now) < 0;
    const side = showsBack ? back : view;
    const projection = showsBack ? seenFromBehind(front.now, turn.now.axis, size) : front.now;
    return withEffect(this, size, side && group(size, [side]), { projection });
  }

  override transformOf(child: Layer): Transform | undefined {
    const placement = locate(this);
    if (!placement) return undefined;
    const { proposal, size } = placement;
    const { turn, anchor } = this.props;
    const front = projectionOf(turn, pivotOf(this, anchor, proposal), size);
    const projection = child === this.inner ? front : seenFromBehind(front, turn.axis, size);
    return tangentAt(centerOf(rectAt(ORIGIN, size)), projection);
  }
}

function toAxis(value: Partial<Axis3D>, check: Check): Axis3D {
  check.options(value, ['x', 'y', 'z']);
  const part = (name: keyof Axis3D) => check.number(`axis.${name}`, value[name]) ?? 0;
  const axis = { x: part('x'), y: part('y'), z: part('z') };
  if (Math.hypot(axis.x, axis.y, axis.z) === 0) {
    check.warn('axis', 'axis has no length, so nothing turns', 'Pass one such as { y: 1 }.');
  }
  return axis;
}

/**
 * Turns the view in space, with perspective. Only the side that shows takes input and is read out.
 * @example rotation3DEffect(isFlipped ? 180 : 0, { axis: { y: 1 }, back: <Answer /> })
 */
export const rotation3DEffect = defineModifier(
  'rotation3DEffect',
  (chain, degrees: number, options: Rotation3DOptions = {}) => {
    const { check } = chain;
    const names = ['axis', 'anchor', 'perspective', 'back'] as const;
    const { axis = { y: 1 }, anchor, perspective, back } = check.options(options, names);
    const props: Props = {
      side: 'inFront',
      alignment: ALIGNMENTS.center,
      anchor: toAnchor(anchor, check),
      turn: {
        degrees: check.number('the angle', degrees) ?? 0,
        axis: toAxis(axis, check),
        perspective: check.length('perspective', perspective) ?? 1,
      },
    };
    if (back) chain.wrapWithContent(Rotation3DLayer, props, back);
    else chain.wrap(Rotation3DLayer, props);
  },
);
