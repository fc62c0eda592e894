import {
  byEdge,
  isRightToLeft,
  isSameSize,
  toEdgeInsets,
  type Check,
  type Edge,
  type EdgeInsets,
  type Insets,
  type Proposal,
} from '../values/index.js';
import type { Layer } from './layer.js';
import { locate } from './locate.js';
import { ModifierLayer, SizingLayer } from './modifier-layer.js';
import { isScrollContainer } from './scroll-container.js';
import { ALL_SAFE, extensionOf, overlapOf, type UnsafeRegion } from './unsafe-region.js';

/** Leading and trailing are those of the layer's own environment. */
export interface SafeArea {
  /** How much of the frame lies in the unsafe region. */
  readonly overlap: EdgeInsets;
  /** How far the unsafe region reaches beyond each edge that touches it. */
  readonly extension: EdgeInsets;
}

/** What a layer may say about the safe area. Most say nothing. */
export interface SafeAreaRules {
  /** Whether the layer keeps its frame under a bar, and insets its own content instead. */
  readonly extendsIntoSafeArea?: boolean;
  /** What a child finds unsafe, measured from this layer's edges. By default, what this one does. */
  unsafeRegionFor?(child: Layer, region: UnsafeRegion, proposal: Proposal): UnsafeRegion;
}

/** A modifier that leaves its view's size alone runs under bars if the view does. */
export function extendsIntoSafeArea(layer: Layer & SafeAreaRules): boolean {
  if (layer.extendsIntoSafeArea !== undefined) return layer.extendsIntoSafeArea;
  return (
    layer instanceof ModifierLayer &&
    !(layer instanceof SizingLayer) &&
    extendsIntoSafeArea(layer.inner)
  );
}

/** How a layer lies to the safe area, where the finished layout has put it. */
export function safeAreaOf(layer: Layer): SafeArea {
  const region = regionAround(layer);
  return {
    overlap: byEdge((edge) => overlapOf(region[edge])),
    extension: byEdge((edge) => extensionOf(region[edge])),
  };
}

/** How far a layer may reach out on some of its edges, or `undefined` if not at all. */
export function extensionOn(layer: Layer, edges: readonly Edge[]): EdgeInsets | undefined {
  const { extension } = safeAreaOf(layer);
  if (edges.every((edge) => extension[edge] === 0)) return undefined;
  return byEdge((edge) => (edges.includes(edge) ? extension[edge] : 0));
}

/** Unlike padding, a safe area's insets cannot be negative. */
export function toSafeAreaInsets(insets: Insets, check: Check): EdgeInsets {
  const amounts = toEdgeInsets(insets, check);
  return byEdge((edge) => check.length('a safe area inset', amounts[edge]) ?? 0);
}

const regions = new WeakMap<Layer, { revision: number; region: UnsafeRegion }>();

/** Many layers ask, and most of their ancestors are the same. */
function regionAround(layer: Layer): UnsafeRegion {
  const { revision } = layer.node.tree;
  let known = regions.get(layer);
  if (known?.revision !== revision)
    regions.set(layer, (known = { revision, region: findRegion(layer) }));
  return known.region;
}

function findRegion(layer: Layer): UnsafeRegion {
  const parent: (Layer & SafeAreaRules) | undefined = layer.parent;
  if (!parent || isScrollContainer(parent)) return ALL_SAFE;
  const outer = regionAround(parent);
  if (outer === ALL_SAFE && !parent.unsafeRegionFor) return ALL_SAFE;
  const placement = locate(layer);
  const around = locate(parent);
  if (!placement || !around) return ALL_SAFE;

  const region = parent.unsafeRegionFor?.(layer, outer, around.proposal) ?? outer;
  const room = around.size;
  const { x, y, size } = placement;
  const right = room.width - x - size.width;
  const isMirrored = isRightToLeft(parent.environment);
  const margins: EdgeInsets = {
    top: y,
    leading: isMirrored ? right : x,
    bottom: room.height - y - size.height,
    trailing: isMirrored ? x : right,
  };
  const fills = x === 0 && y === 0 && isSameSize(size, room);
  const moved = fills
    ? region
    : byEdge((edge) => ({
        boundary: region[edge].boundary - margins[edge],
        depth: region[edge].depth,
      }));
  if (isMirrored === isRightToLeft(layer.environment)) return moved;
  return { ...moved, leading: moved.trailing, trailing: moved.leading };
}
