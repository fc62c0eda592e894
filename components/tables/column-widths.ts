import { clamp, EnvironmentKey, sum, TOLERANCE } from '../../renderer/values/index.js';
import type { WidthRange } from '../controls/column-width.js';

/** The widths that the columns of the Table around may have. */
export const columnRangesKey = new EnvironmentKey<readonly WidthRange[]>([]);

/** Between a table's edges and its columns, and between a column's edges and its content. */
export const TABLE_MARGIN = 8;
export const CELL_INSET = 8;

/** Shares a width among columns, in proportion to their ideal ones and within their ranges. */
export function columnWidths(ranges: readonly WidthRange[], room: number | undefined): number[] {
  let widths = ranges.map(({ ideal }) => ideal);
  // Each round brings one more column to its limit, or is the last.
  for (let round = 0; room !== undefined && round < ranges.length; round++) {
    const spare = room - sum(widths);
    if (Math.abs(spare) < TOLERANCE) break;
    const before = widths;
    const weights = ranges.map(({ min, ideal, max }, index) =>
      before[index] === (spare > 0 ? max : min) ? 0 : Math.max(ideal, 1),
    );
    const total = sum(weights);
    if (total === 0) break;
    widths = ranges.map(({ min, max }, index) =>
      clamp((before[index] ?? 0) + (spare * (weights[index] ?? 0)) / total, min, max),
    );
  }
  return widths;
}
