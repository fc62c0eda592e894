import {
  ListeningLayer,
  transformTo,
  type Layer,
  type LayerOwner,
} from '../../renderer/layout/index.js';
import { nodeOf, type ViewNode } from '../../renderer/tree/index.js';
import { transformRect, unionRect, type Point, type Rect } from '../../renderer/values/index.js';
import { RangeLayer, RowLayer, type RowId } from '../groups/group-layers.js';
import { yieldedRoom } from '../safe-area/yielding-bar.js';
import { restingFrameIn, withClearance } from './clearance.js';
import { scrollersAround } from './find-scrollers.js';
import { LazyLayer } from './lazy/lazy-layer.js';
import type { ScrollLayer } from './scroll-layer.js';

/** Names a view for `scrollTo`. */
export class IdLayer extends ListeningLayer<RowId> {}

/** Something to scroll to: a layer in which it lies, and its rectangle in any ancestor of that. */
interface Destination {
  readonly layer: Layer;
  rectIn(ancestor: Layer): Rect | undefined;
}

function around(layers: readonly Layer[], ancestor: Layer): Rect | undefined {
  const frames = layers.flatMap((layer) => {
    const frame = restingFrameIn(layer, ancestor);
    return frame ? withClearance(frame, layer, ancestor) : [];
  });
  return frames.length > 0 ? frames.reduce(unionRect) : undefined;
}

/** A lazy row is aimed at by its estimate, until scrolling there has built it. */
function lazyRow(range: RangeLayer, index: number, container: LazyLayer): Destination {
  const isRow = ({ base }: LayerOwner) => base instanceof RowLayer && base.props.index === index;
  return {
    layer: container,
    rectIn(ancestor) {
      const isBuilt = index >= range.props.start && index < range.props.end;
      const frame = isBuilt
        ? around(range.node.members().find(isRow)?.subviews ?? [], ancestor)
        : undefined;
      const estimate = frame ? undefined : container.rectOfRow(range, index);
      if (!estimate) return frame;
      return withClearance(
        transformRect(estimate, transformTo(container, ancestor)),
        container,
        ancestor,
      );
    },
  };
}

/** The views with an id, in reading order. */
function* destinationsIn(node: ViewNode, id: RowId): Generator<Destination> {
  const { base } = node;
  for (let layer = base.outer; layer; layer = layer.outer) {
    const named = layer;
    if (named instanceof IdLayer && named.props === id) {
      yield { layer: named, rectIn: (ancestor) => around([named], ancestor) };
    }
  }
  const [first] = base instanceof RowLayer && base.props.id === id ? node.subviews : [];
  if (first) yield { layer: first, rectIn: (ancestor) => around(node.subviews, ancestor) };
  if (base instanceof RangeLayer && base.parent instanceof LazyLayer) {
    const index = base.props.indexOf(id);
    if (index >= 0) yield lazyRow(base, index, base.parent);
  }
  for (const child of node.childViews()) if (!child.isHidden) yield* destinationsIn(child, id);
}

/** Far enough down, a large title is gone, and the top of the scroll view is that much higher. */
function underYieldedBar(rect: Rect, anchor: Point | undefined, scroller: ScrollLayer): Rect {
  if (!anchor) return rect;
  const room = yieldedRoom(scroller);
  const offset = rect.y + (rect.height - scroller.geometry.containerSize.height) * anchor.y;
  return offset > room ? { ...rect, y: rect.y + room * (1 - anchor.y) } : rect;
}

/**
 * A section that is not built does not say which rows it has. This has more of them built in the next
 * pass, and returns false if there are none.
 */
export function searchSections(node: ViewNode): boolean {
  const { base } = node;
  const inner = node.members().filter(searchSections).length > 0;
  if (!(base instanceof RangeLayer && base.holdsSections)) return inner;
  base.isSearched = base.props.end - base.props.start < base.props.count;
  return inner || base.isSearched;
}

/** Aims the scroll views inside `root` at a view. Returns false if none of them holds it. */
export function scrollToId(root: Layer, id: RowId, anchor: Point | undefined): boolean {
  // A view outside them may have the id too, such as the button that leads there.
  for (const destination of destinationsIn(nodeOf(root), id)) {
    const scrollers = scrollersAround(destination.layer, root);
    for (const scroller of scrollers) {
      const rect = () => {
        const found = destination.rectIn(scroller.inner);
        return found && underYieldedBar(scroller.fromLeadingEdge(found), anchor, scroller);
      };
      scroller.scrollTo({ rect, anchor });
    }
    if (scrollers.length > 0) return true;
  }
  return false;
}
