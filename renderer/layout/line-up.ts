import { along, type Proposal, type Size } from '../values/geometry.js';
import { at } from '../values/lists.js';
import { largest } from '../values/numbers.js';
import { guideOf } from './dimensions.js';
import type { Guide } from './guide.js';
import type { Layer } from './layer.js';

export interface LineUp {
  /** The union of the views along the guide's axis. */
  readonly extent: number;
  /** Where each view starts. Left out if they simply share an edge or their centre. */
  readonly offsets?: readonly number[];
}

export const sizesOf = (layers: readonly Layer[], proposals: readonly Proposal[]): Size[] =>
  layers.map((layer, i) => layer.size(at(proposals, i)));

/** Lines views up on a guide, each with the size that it answers to its proposal. */
export function lineUp(
  layers: readonly Layer[],
  proposals: readonly Proposal[],
  guide: Guide,
  sizes: readonly Size[] = sizesOf(layers, proposals),
): LineUp {
  if (guide.fraction !== undefined && !layers.some((layer) => layer.declaresGuide?.(guide))) {
    let extent = 0;
    for (const size of sizes) extent = Math.max(extent, along(guide.axis, size));
    return { extent };
  }
  const extents = sizes.map((size) => along(guide.axis, size));
  const values = layers.map((layer, i) => guideOf(layer, at(proposals, i), guide));
  const line = largest(values, -Infinity);
  const offsets = values.map((value) => line - value);
  return { extent: largest(offsets.map((offset, i) => offset + at(extents, i))), offsets };
}
