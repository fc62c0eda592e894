import {
  gapBetween,
  isOnlySpacer,
  SPACER_EDGE,
  spacingAround,
  type Spacing,
} from '../../renderer/layout/index.js';
import { at, byEdge, firstIndexWhere, type Axis, type Edge } from '../../renderer/values/index.js';
import type { Cell, Table } from './cells.js';

const endOf = (cell: Cell, axis: Axis) => cell[axis].first + cell[axis].count;

/** The pairs of cells that meet across an axis: in one row, or in one column of two rows. */
function neighbours(cells: readonly Cell[], axis: Axis): [Cell, Cell][] {
  if (axis === 'horizontal') {
    return cells.flatMap((cell, index): [Cell, Cell][] =>
      cell.horizontal.first > 0 ? [[at(cells, index - 1), cell]] : [],
    );
  }
  const pairs: [Cell, Cell][] = [];
  let [above, row]: [Cell[], Cell[]] = [[], []];
  for (const cell of cells) {
    const { first } = cell.horizontal;
    if (first === 0) [above, row] = [row, []];
    row.push(cell);
    const from = firstIndexWhere(
      above.length,
      (index) => endOf(at(above, index), 'horizontal') > first,
    );
    const to = firstIndexWhere(
      above.length,
      (index) => at(above, index).horizontal.first >= endOf(cell, 'horizontal'),
    );
    for (const upper of above.slice(from, to)) pairs.push([upper, cell]);
  }
  return pairs;
}

/** The gap before each column or row. By default it is the largest that any two cells there want. */
export function gapsOf(table: Table, axis: Axis, spacing: number | undefined): number[] {
  const count = axis === 'horizontal' ? table.columnCount : table.rowCount;
  const gaps = Array.from({ length: count }, (_, index) => (index === 0 ? 0 : (spacing ?? 0)));
  for (const [before, after] of spacing === undefined ? neighbours(table.cells, axis) : []) {
    const { first } = after[axis];
    const gap = gapBetween(before.layer.spacing, after.layer.spacing, axis);
    gaps[first] = Math.max(at(gaps, first), gap);
  }
  return gaps;
}

/** A Grid's edges are those of the cells that touch them. One Spacer there, or no cell, leaves no gap. */
export function edgesOf({ cells, columnCount, rowCount }: Table): Spacing {
  const touches: Record<Edge, (cell: Cell) => boolean> = {
    top: (cell) => cell.vertical.first === 0,
    leading: (cell) => cell.horizontal.first === 0,
    bottom: (cell) => endOf(cell, 'vertical') === rowCount,
    trailing: (cell) => endOf(cell, 'horizontal') === columnCount,
  };
  return byEdge((edge) => {
    const spacings = cells.filter(touches[edge]).map(({ layer }) => layer.spacing);
    const hasNoGap = spacings.length === 0 || spacings.some((each) => isOnlySpacer(each[edge]));
    return hasNoGap ? SPACER_EDGE : spacingAround(spacings)[edge];
  });
}
