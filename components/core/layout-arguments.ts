import { DEFAULT_GAP } from '../../renderer/layout/index.js';
import { show, type Axes, type Axis, type Check } from '../../renderer/values/index.js';

const AXES: Record<Axes, readonly Axis[]> = {
  horizontal: ['horizontal'],
  vertical: ['vertical'],
  both: ['horizontal', 'vertical'],
};

export const toAxes = (axes: unknown, check: Check) => check.lookUp('axes', axes, AXES);

/** Tracks cost memory whether or not anything is in them. */
const MOST_TRACKS = 10_000;

/** A number of columns or rows. One that arithmetic has spoilt is made whole. */
export function toCount(name: string, value: unknown, check: Check): number {
  if (typeof value !== 'number') throw check.error(`${name} is ${show(value)}`, 'Pass a number.');
  const count = value >= 1 ? Math.min(Math.floor(value), MOST_TRACKS) : 1;
  if (count !== value) {
    const remedy = `Pass a whole number from 1 to ${MOST_TRACKS}.`;
    check.warn(name, `${name} is ${value}, so ${count} is used`, remedy);
  }
  return count;
}

export interface Spacings {
  /**
   * The gap between neighbours side by side.
   * @default 8
   */
  horizontalSpacing?: number;
  /**
   * The gap between neighbours above and below each other.
   * @default 8
   */
  verticalSpacing?: number;
}

export const SPACINGS = ['horizontalSpacing', 'verticalSpacing'] as const;

export const toGaps = (spacings: Spacings, check: Check): Record<Axis, number> => ({
  horizontal: check.length('horizontalSpacing', spacings.horizontalSpacing) ?? DEFAULT_GAP,
  vertical: check.length('verticalSpacing', spacings.verticalSpacing) ?? DEFAULT_GAP,
});
