import { along, ZERO_SIZE, type Proposal } from '../../values/geometry.js';
import { sum } from '../../values/numbers.js';
import type { Cell } from './cells.js';

const UNBOUNDED: Proposal = { width: Infinity, height: Infinity };
const AXES = ['horizontal', 'vertical'] as const;

/** Splits entries into runs with equal keys, the lowest key first. */
function runsBy<T>(entries: readonly T[], keyOf: (entry: T) => number): T[][] {
  const runs = new Map<number, T[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const run = runs.get(key);
    if (run) run.push(entry);
    else runs.set(key, [entry]);
  }
  return [...runs].sort(([a], [b]) => a - b).map(([, run]) => run);
}

/** The cells of each priority, the highest first. */
export const byPriority = (cells: readonly Cell[]): Cell[][] =>
  runsBy(cells, ({ layer }) => -layer.priority);

/** Groups of equally flexible cells, the least flexible first. Unspecified axes do not count. */
export function byFlexibility(cells: readonly Cell[], proposal: Proposal): Cell[][] {
  const axes = AXES.filter((axis) => along(axis, proposal) !== undefined);
  const boundedRanges = ({ layer }: Cell) =>
    axes
      .map((axis) => along(axis, layer.size(UNBOUNDED)) - along(axis, layer.size(ZERO_SIZE)))
      .filter(Number.isFinite);
  return runsBy(cells, (cell) => axes.length - boundedRanges(cell).length).flatMap((run) =>
    runsBy(run, (cell) => sum(boundedRanges(cell))),
  );
}
