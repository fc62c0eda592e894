import {
  compose,
  IDENTITY,
  invert,
  ORIGIN,
  rectAt,
  transformRect,
  type Rect,
  type Transform,
} from '../values/index.js';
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

/** From a layer's coordinates to an ancestor's, or to the root's, through scrolling and effects. */
export function transformTo(layer: Layer, ancestor?: Layer): Transform {
  let transform = IDENTITY;
  for (let current = layer; current !== ancestor && current.parent; current = current.parent) {
    const { x, y } = locate(current) ?? ORIGIN;
    transform = { ...transform, tx: transform.tx + x, ty: transform.ty + y };
    const shown = current.parent.transformOf?.(current);
    if (shown) transform = compose(transform, shown);
  }
  return transform;
}

/** The upright box around a layer as it is shown, in an ancestor or in the root. */
export function frameIn(layer: Layer, ancestor?: Layer): Rect | undefined {
  const size = locate(layer)?.size;
  return size && transformRect(rectAt(ORIGIN, size), transformTo(layer, ancestor));
}

/** The nearest layer around this one that passes a test. */
export function findAncestor<T extends Layer>(
  layer: Layer,
  is: (each: Layer) => each is T,
): T | undefined;
export function findAncestor(layer: Layer, is: (each: Layer) => boolean): Layer | undefined;
export function findAncestor(layer: Layer, is: (each: Layer) => boolean): Layer | undefined {
  let ancestor = layer.parent;
  while (ancestor && !is(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

/** Goes by the nearest common ancestor, so that what moves both cannot even change the rounding. */
export function transformBetween(from: Layer, to: Layer): Transform {
  const around = new Set<Layer>();
  for (let layer: Layer | undefined = to; layer; layer = layer.parent) around.add(layer);
  const common = around.has(from) ? from : findAncestor(from, (layer) => around.has(layer));
  return compose(transformTo(from, common), invert(transformTo(to, common)) ?? IDENTITY);
}
