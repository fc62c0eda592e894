import { along, type Proposal } from '../values/geometry.js';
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

/** Lines views up on a guide, each with the size that it answers to its proposal. */
export function lineUp(
  layers: readonly Layer[],
  proposals: readonly Proposal[],
  guide: Guide,
): LineUp {
  const extents = layers.map((layer, i) => along(guide.axis, layer.size(at(proposals, i))));
  if (guide.fraction !== undefined && !layers.some((layer) => layer.declaresGuide?.(guide))) {
    return { extent: largest(extents) };
  }
  const values = layers.map((layer, i) => guideOf(layer, at(proposals, i), guide));
  const line = largest(values, -Infinity);
  const offsets = values.map((value) => line - value);
  return { extent: largest(offsets.map((offset, i) => offset + at(extents, i))), offsets };
}
