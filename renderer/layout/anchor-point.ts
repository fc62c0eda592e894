import { finiteOrZero, type Check, type Point, type Proposal } from '../values/index.js';
import { toGuidePair, type Alignment, type GuidePair } from './alignment.js';
import { guideOf } from './dimensions.js';
import type { Layer } from './layer.js';
import { isUnitPoint, toUnitPoint, type UnitPoint } from './unit-point.js';

/** A point in a view: a unit point, or where two of its alignment guides cross. */
export type AnchorPoint = UnitPoint | Alignment;

export type CheckedAnchor = Point | GuidePair;

export const toAnchor = (value: AnchorPoint | null | undefined, check: Check): CheckedAnchor => {
  const anchor = value ?? 'center';
  return isUnitPoint(anchor)
    ? toUnitPoint('anchor', anchor, check)
    : toGuidePair(anchor, check, 'anchor');
};

/** Where an anchor lies in a layer, from its top leading corner. */
export function locateAnchor(anchor: CheckedAnchor, layer: Layer, proposal: Proposal): Point {
  if ('horizontal' in anchor) {
    return {
      x: guideOf(layer, proposal, anchor.horizontal),
      y: guideOf(layer, proposal, anchor.vertical),
    };
  }
  const { width, height } = layer.size(proposal);
  return { x: finiteOrZero(anchor.x * width), y: finiteOrZero(anchor.y * height) };
}
