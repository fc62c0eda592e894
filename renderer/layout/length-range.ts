import { along, oriented, type Axis, type Proposal, type Size } from '../values/index.js';

/** The lengths that a layer takes on an axis when it is proposed 0, and when it is proposed infinity. */
export interface LengthRange {
  readonly least: number;
  readonly greatest: number;
  /** Whether they are the same whatever is proposed on the other axis. */
  readonly isConstant: boolean;
}

export const fixedRange = (length: number): LengthRange => ({
  least: length,
  greatest: length,
  isConstant: true,
});

/** That of views one after another. */
export const rangeInLine = (ranges: readonly LengthRange[], gaps: number): LengthRange =>
  ranges.reduce(
    (all, each) => ({
      least: all.least + each.least,
      greatest: all.greatest + each.greatest,
      isConstant: all.isConstant && each.isConstant,
    }),
    fixedRange(gaps),
  );

/** That of views side by side, across their line. */
export const rangeAbreast = (ranges: readonly LengthRange[]): LengthRange =>
  ranges.reduce(
    (all, each) => ({
      least: Math.max(all.least, each.least),
      greatest: Math.max(all.greatest, each.greatest),
      isConstant: all.isConstant && each.isConstant,
    }),
    fixedRange(0),
  );

export const measureRange = (
  layer: { size(proposal: Proposal): Size },
  axis: Axis,
  thickness: number | undefined,
  isConstant = false,
): LengthRange => ({
  least: along(axis, layer.size(oriented(axis, 0, thickness))),
  greatest: along(axis, layer.size(oriented(axis, Infinity, thickness))),
  isConstant,
});
