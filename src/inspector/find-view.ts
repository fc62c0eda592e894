import {
  isScrollContainer,
  place,
  type Layer,
  type Placement,
} from '../../renderer/layout/index.js';
import { nodeOf, type Tree, type ViewNode } from '../../renderer/tree/index.js';
import {
  invert,
  ORIGIN,
  rectAt,
  rectContains,
  transformPoint,
  type Point,
} from '../../renderer/values/index.js';

/** The layers whose frames hold a point, outermost first. A child may overflow its parent. */
function* layersAt(placement: Placement, point: Point): Generator<Placement> {
  const { layer, proposal, size } = placement;
  if (rectContains(rectAt(ORIGIN, size), point)) yield placement;
  else if (isScrollContainer(layer)) return;
  const shown = new Set<Layer>(layer.activeChildren);
  for (const child of layer.placements(proposal)) {
    const transform = layer.transformOf?.(child.layer);
    const inverse = transform && invert(transform);
    if (!shown.has(child.layer) || (transform && !inverse)) continue;
    const { x, y } = inverse ? transformPoint(point, inverse) : point;
    yield* layersAt(child, { x: x - child.x, y: y - child.y });
  }
}

const isDecoration = (node: ViewNode | undefined): boolean =>
  node !== undefined && (node.description.slot !== undefined || isDecoration(node.parent));

/**
 * The smallest view at a point of the Host, so that an overlay hides nothing. Of views with one
 * size, it is the innermost that is not a background or an overlay.
 */
export function findView(tree: Tree, point: Point): ViewNode | undefined {
  let best: { node: ViewNode; area: number } | undefined;
  for (const { layer, size } of layersAt(place(tree.rootLayer, tree.proposal), point)) {
    const area = size.width * size.height;
    const winsTie =
      area === best?.area && (!isDecoration(nodeOf(layer)) || isDecoration(best.node));
    if (!best || area < best.area || winsTie) best = { node: nodeOf(layer), area };
  }
  return best?.node;
}
