import { paintedShape, type Item } from '../../renderer/display/index.js';
import { Layer, LayoutValueKey, playedPaint } from '../../renderer/layout/index.js';
import {
  IDENTITY,
  isRightToLeft,
  ORIGIN,
  rectAt,
  resolveForeground,
  takeProposal,
  type Path,
  type Proposal,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';

/** A shape, or a modifier that makes another shape of one. Its answers move with its animations. */
export interface Shaped {
  /** What a `fill` or a `stroke` further out works on. */
  path(size: Size, inset: number): Path;
  /** What the shape covers, as a clip or a hit area. */
  region(size: Size): Path;
  /** Set if a painter can fill `path` without being given it. */
  readonly plainOutline: 'rectangle' | 'ellipse' | undefined;
}

export const evenOddKey = new LayoutValueKey(false);

export const isShaped = (layer: Layer): layer is Layer & Shaped => 'plainOutline' in layer;

/** A view that takes what it is proposed, and fills an outline with the foreground style. */
export abstract class ShapeLayer<Props = undefined> extends Layer<Props> implements Shaped {
  readonly plainOutline: Shaped['plainOutline'] = undefined;

  /** The outline from left to right, `inset` inside the rectangle. */
  protected abstract pathIn(rect: Rect, inset: number): Path;

  protected get isMirrored(): boolean {
    return isRightToLeft(this.environment);
  }

  path(size: Size, inset: number): Path {
    const path = this.pathIn(rectAt(ORIGIN, size), inset);
    return this.isMirrored ? path.applying({ ...IDENTITY, a: -1, tx: size.width }) : path;
  }

  region(size: Size): Path {
    return this.path(size, 0);
  }

  protected measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override paint(_: Proposal, size: Size): Item {
    const paint = playedPaint(this, resolveForeground(this.environment));
    return paintedShape(this, size, this.plainOutline ?? this.path(size, 0), paint);
  }

  protected override didChange(): void {
    this.repaint();
  }
}
