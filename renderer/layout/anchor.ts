import {
  isRightToLeft,
  ORIGIN,
  rectAt,
  transformPoint,
  transformRect,
  ZERO_SIZE,
  type Point,
  type Rect,
} from '../values/index.js';
import { ALIGNMENTS } from './alignment.js';
import { guideOf } from './dimensions.js';
import type { Layer } from './layer.js';
import { locate, transformBetween } from './locate.js';

/** What an anchor stands for: a view's frame, or the point where an alignment's guides cross. */
export type AnchorSource = 'bounds' | keyof typeof ALIGNMENTS;

export const ANCHOR_SOURCES = ['bounds', ...Object.keys(ALIGNMENTS)] as readonly AnchorSource[];

declare const valueBrand: unique symbol;

/** A view's frame or a point in it, which `proxy.resolve` gives in the reader's coordinates. */
export class Anchor<Value extends Point = Rect> {
  declare readonly [valueBrand]: Value;

  /** @internal */
  constructor(
    private readonly layer: Layer,
    private readonly source: AnchorSource,
  ) {}

  /** @internal An anchor stays the same when its view moves. Readers follow that by themselves. */
  equals(other: Anchor<Point>): boolean {
    return this.layer === other.layer && this.source === other.source;
  }

  /** @internal The anchor of a view that is gone lies at the reader's origin. */
  resolveIn(reader: Layer): Value {
    const { layer, source } = this;
    const placement = locate(layer);
    if (!placement) return (source === 'bounds' ? rectAt(ORIGIN, ZERO_SIZE) : ORIGIN) as Value;
    const { proposal, size } = placement;
    const transform = transformBetween(layer, reader);
    if (source === 'bounds')
      return transformRect(rectAt(ORIGIN, size), transform) as Point as Value;
    const fromLeading = guideOf(layer, proposal, ALIGNMENTS[source].horizontal);
    const x = isRightToLeft(layer.environment) ? size.width - fromLeading : fromLeading;
    const y = guideOf(layer, proposal, ALIGNMENTS[source].vertical);
    return transformPoint({ x, y }, transform) as Value;
  }
}
