import { ORIGIN, rectAt, type Rect } from '../values/geometry.js';
import type { Layer } from './layer.js';
import { place, type Placement } from './placement.js';

/** Where a layer is in its parent, or `undefined` if it is not placed. Arranges only its ancestors. */
export function locate(layer: Layer): Placement | undefined {
  const { tree } = layer.node;
  if (layer === tree.rootLayer) return place(layer, tree.proposal);
  const { parent } = layer;
  if (parent && layer.locatedIn !== tree.revision) {
    const outer = locate(parent);
    // Siblings are noted too, or finding each row of a list would search the list again.
    for (const placement of outer ? parent.placements(outer.proposal) : []) {
      placement.layer.location = placement;
      placement.layer.locatedIn = tree.revision;
    }
  }
  return layer.locatedIn === tree.revision ? layer.location : undefined;
}

/** A layer's frame, with the root at the origin. */
export function frameInRoot(layer: Layer): Rect | undefined {
  const own = locate(layer);
  if (!own) return undefined;
  let { x, y } = ORIGIN;
  for (let current: Layer | undefined = layer; current; current = current.parent) {
    const placement = locate(current);
    x += placement?.x ?? 0;
    y += placement?.y ?? 0;
  }
  return rectAt({ x, y }, own.size);
}
