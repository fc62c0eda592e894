import { along, sum, ZERO_SIZE, type Proposal } from '../../renderer/values/index.js';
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

const givenAxes = (proposal: Proposal) =>
  AXES.filter((axis) => along(axis, proposal) !== undefined);

/** The cells of each priority, the highest first. With no room to share out, they are all alike. */
export function byPriority(cells: readonly Cell[], proposal: Proposal): Cell[][] {
  const hasRoom = givenAxes(proposal).length > 0;
  return runsBy(cells, ({ layer }) => (hasRoom ? -layer.priority : 0));
}

/** Groups of equally flexible cells, the least flexible first. Unspecified axes do not count. */
export function byFlexibility(cells: readonly Cell[], proposal: Proposal): Cell[][] {
  const axes = givenAxes(proposal);
  const boundedRanges = ({ layer }: Cell) =>
    axes
      .map((axis) => along(axis, layer.size(UNBOUNDED)) - along(axis, layer.size(ZERO_SIZE)))
      .filter(Number.isFinite);
  // Sized cells, then those that are unsized horizontally, vertically, and on both axes.
  const unsizedRank = (cell: Cell) =>
    sum(axes.map((axis) => (cell[axis].isUnsized ? AXES.indexOf(axis) + 1 : 0)));
  return runsBy(cells, (cell) => axes.length - boundedRanges(cell).length)
    .flatMap((run) => runsBy(run, (cell) => sum(boundedRanges(cell))))
    .flatMap((run) => runsBy(run, unsizedRank));
}
