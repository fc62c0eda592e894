import type { ReactElement } from 'react';
import { group } from '../../renderer/display/index.js';
import {
  ALIGNMENTS,
  AttachmentLayer,
  findAncestor,
  frameIn,
  Layer,
  locate,
  present,
  SlotLayer,
  type Observer,
} from '../../renderer/layout/index.js';
import {
  insetRect,
  Path,
  ZERO_SIZE,
  type Proposal,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';
import { defineModifier, type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { isShaped, ShapeLayer, type Shaped } from './shape-layer.js';

/** Its content is the shape, which is laid out but never painted. */
class ContainerShapeLayer extends AttachmentLayer {
  outline(): Layer & Shaped {
    const view = this.content instanceof SlotLayer ? this.content.node.soleSubview : this.content;
    if (view && isShaped(view)) return view;
    throw this.check.error(
      'the argument is not one shape',
      'Pass a shape with no frame, such as <Capsule />.',
    );
  }

  protected override paint(proposal: Proposal, size: Size) {
    // A wrong argument is refused even if no shape follows it.
    this.outline();
    const view = present(this, this.placeInner(proposal), 0);
    return view && group(size, [view]);
  }
}

/**
 * Names the shape that each `ContainerRelativeShape` inside follows. It neither paints nor clips.
 * @example containerShape(<RoundedRectangle cornerRadius={28} />)
 */
export const containerShape = defineModifier('containerShape', (chain, shape: ReactElement) =>
  chain.wrapWithContent(
    ContainerShapeLayer,
    { side: 'behind', alignment: ALIGNMENTS.center },
    shape,
  ),
);

class RelativeShapeLayer extends ShapeLayer implements Observer {
  override readonly observer = this;
  private last: Path | undefined = undefined;

  /** The container's shape is mirrored already. */
  protected override get isMirrored(): boolean {
    return false;
  }

  observe(): undefined {
    const path = this.path(locate(this)?.size ?? ZERO_SIZE, 0);
    if (!this.last?.equals(path)) this.repaint();
    this.last = path;
  }

  protected pathIn(rect: Rect, inset: number): Path {
    const container = findAncestor(this, (layer) => layer instanceof ContainerShapeLayer);
    const [frame, room] = container ? [frameIn(this, container), locate(container)?.size] : [];
    if (!container || !frame || !room) return new Path().addRect(insetRect(rect, inset));
    const gap = Math.max(
      0,
      Math.min(
        frame.x,
        frame.y,
        room.width - frame.x - frame.width,
        room.height - frame.y - frame.height,
      ),
    );
    return container
      .outline()
      .path(insetRect(rect, -gap), gap + inset)
      .offsetBy({ x: -gap, y: -gap });
  }
}

/**
 * The shape of the nearest `containerShape`, made smaller by its distance from that, so that their corners
 * share a centre. Without one it is a rectangle.
 * @example <ContainerRelativeShape modifiers={[fill('blue'), padding(8)]} />
 */
export function ContainerRelativeShape({ modifiers }: ViewProps): ReactElement {
  return useView('ContainerRelativeShape', modifiers).render(RelativeShapeLayer, undefined);
}
