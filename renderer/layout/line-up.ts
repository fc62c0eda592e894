import { along, at, largest, type Proposal, type Size } from '../values/index.js';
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

/** Whether views simply share an edge or their centre, so that the largest holds them all. */
export const linesUpPlainly = (layers: readonly Layer[], guide: Guide): boolean =>
  guide.fraction !== undefined && !layers.some((layer) => layer.declaresGuide?.(guide));

/** Lines views up on a guide, each with the size that it answers to its proposal. */
export function lineUp(
  layers: readonly Layer[],
  proposals: readonly Proposal[],
  guide: Guide,
  sizes: readonly Size[] = sizesOf(layers, proposals),
  isPlain = linesUpPlainly(layers, guide),
): LineUp {
  const extents = sizes.map((size) => along(guide.axis, size));
  if (isPlain) return { extent: largest(extents) };
  const values = layers.map((layer, i) => guideOf(layer, at(proposals, i), guide));
  const line = largest(values, -Infinity);
  const offsets = values.map((value) => line - value);
  return { extent: largest(offsets.map((offset, i) => offset + at(extents, i))), offsets };
}
