import { isRightToLeft } from '../environment/keys.js';
import type { Layer } from '../layout/layer.js';
import { locate } from '../layout/locate.js';
import type { EdgeInsets } from '../values/geometry.js';
import { byEdge } from './edges.js';
import { ALL_SAFE, extensionOf, overlapOf, type UnsafeRegion } from './unsafe-region.js';

/** Leading and trailing are those of the layer's own environment. */
export interface SafeArea {
  /** How much of the frame lies in the unsafe region. */
  readonly overlap: EdgeInsets;
  /** How far the unsafe region reaches beyond each edge that touches it. */
  readonly extension: EdgeInsets;
}

/** How a layer lies to the safe area, where the finished layout has put it. */
export function safeAreaOf(layer: Layer): SafeArea {
  const region = regionAround(layer);
  return {
    overlap: byEdge((edge) => overlapOf(region[edge])),
    extension: byEdge((edge) => extensionOf(region[edge])),
  };
}

function regionAround(layer: Layer): UnsafeRegion {
  const { parent } = layer;
  if (!parent || parent.viewport) return ALL_SAFE;
  const outer = regionAround(parent);
  const region = parent.unsafeRegionFor?.(layer, outer) ?? outer;
  if (region === ALL_SAFE) return region;
  const [placement, room] = [locate(layer), locate(parent)?.size];
  if (!placement || !room) return ALL_SAFE;

  const { x, y, size } = placement;
  const right = room.width - x - size.width;
  const isMirrored = isRightToLeft(parent.environment);
  const margins: EdgeInsets = {
    top: y,
    leading: isMirrored ? right : x,
    bottom: room.height - y - size.height,
    trailing: isMirrored ? x : right,
  };
  const moved = byEdge((edge) => ({
    boundary: region[edge].boundary - margins[edge],
    depth: region[edge].depth,
  }));
  if (isMirrored === isRightToLeft(layer.environment)) return moved;
  return { ...moved, leading: moved.trailing, trailing: moved.leading };
}
