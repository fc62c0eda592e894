import { frameIn, Layer, transformTo, WindowedLayer } from '../../renderer/layout/index.js';
import {
  IDENTITY,
  invert,
  moveRect,
  transformRect,
  type Rect,
} from '../../renderer/values/index.js';

/**
 * A rectangle of a scroll view's content, grown by the pinned headers and footers that would lie
 * over it. To show all of that is to show the rectangle clear of them.
 * @param layer The view that the rectangle belongs to, or the container that is yet to build it.
 */
export function withClearance(rect: Rect, layer: Layer, content: Layer): Rect {
  let grown = rect;
  let inner: Layer | undefined;
  for (let each: Layer | undefined = layer; each && inner !== content; each = each.parent) {
    if (each instanceof WindowedLayer) {
      const toContent = transformTo(each, content);
      const local = transformRect(grown, invert(toContent) ?? IDENTITY);
      grown = transformRect(each.withCover(local, inner), toContent);
    }
    inner = each;
  }
  return grown;
}

/** A view's frame in an ancestor. For a pinned one, it is where it lies before it is pinned. */
export function restingFrameIn(layer: Layer, ancestor: Layer): Rect | undefined {
  let frame = frameIn(layer, ancestor);
  for (let each = layer; frame && each !== ancestor && each.parent; each = each.parent) {
    const pinning = each.parent instanceof WindowedLayer && each.parent.transformOf?.(each);
    if (pinning) frame = moveRect(frame, -pinning.tx, -pinning.ty);
  }
  return frame;
}
