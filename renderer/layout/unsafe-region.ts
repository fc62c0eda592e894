import { byEdge, type Edge } from '../values/index.js';

/** The band that notches and bars take up along one edge of a layer. */
export interface UnsafeBand {
  /** How far inside the layer's edge the safe area begins. Negative if it begins outside. */
  readonly boundary: number;
  /** How far the band reaches outwards from that boundary. */
  readonly depth: number;
}

export type UnsafeRegion = Readonly<Record<Edge, UnsafeBand>>;

export const NO_BAND: UnsafeBand = { boundary: 0, depth: 0 };
export const ALL_SAFE: UnsafeRegion = byEdge(() => NO_BAND);

/** Stacks are arranged in 32-bit floats, so edges that meet may miss each other by this much. */
const SLACK = 0.01;

export const overlapOf = ({ boundary, depth }: UnsafeBand): number =>
  boundary < SLACK ? 0 : Math.min(boundary, depth);

export const extensionOf = (band: UnsafeBand): number =>
  band.boundary < -SLACK ? 0 : band.depth - overlapOf(band);

/** Adds to a band on its inner side. One that the layer does not touch is left behind. */
export function widen(band: UnsafeBand, amount: number): UnsafeBand {
  if (amount <= 0) return band;
  const boundary = overlapOf(band) + amount;
  return { boundary, depth: boundary + extensionOf(band) };
}
