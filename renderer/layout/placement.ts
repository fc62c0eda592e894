import { finiteOrZero, type Proposal, type Size } from '../values/index.js';
import type { Layer } from './layer.js';

/** Where a parent puts a child, from its own top left corner, and what it proposes there. */
export interface Placement {
  readonly layer: Layer;
  readonly proposal: Proposal;
  readonly size: Size;
  readonly x: number;
  readonly y: number;
}

export const place = (
  layer: Layer,
  proposal: Proposal,
  x = 0,
  y = 0,
  size = layer.size(proposal),
): Placement => ({
  layer,
  proposal,
  size,
  x: finiteOrZero(x),
  y: finiteOrZero(y),
});
