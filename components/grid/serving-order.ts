import { along, at, ZERO_SIZE, type Axis, type Proposal } from '../../renderer/values/index.js';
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
  const ranked = cells.map((cell) => rank(cell, axes)).sort(byRank);
  const groups: Cell[][] = [];
  ranked.forEach((each, index) => {
    const isNew = index === 0 || byRank(at(ranked, index - 1), each) !== 0;
    if (isNew) groups.push([each.cell]);
    else at(groups, groups.length - 1).push(each.cell);
  });
  return groups;
}

function rank(cell: Cell, axes: readonly Axis[]) {
  const ranked = { cell, unbounded: 0, range: 0, unsized: 0 };
  if (axes.length === 0) return ranked;
  const most = cell.layer.size(UNBOUNDED);
  const least = cell.layer.size(ZERO_SIZE);
  for (const axis of axes) {
    const range = along(axis, most) - along(axis, least);
    if (Number.isFinite(range)) ranked.range += range;
    else ranked.unbounded++;
    // Sized cells, then those that are unsized horizontally, vertically, and on both axes.
    if (cell[axis].isUnsized) ranked.unsized += AXES.indexOf(axis) + 1;
  }
  return ranked;
}

type Ranked = ReturnType<typeof rank>;

function byRank(a: Ranked, b: Ranked): number {
  return a.unbounded - b.unbounded || a.range - b.range || a.unsized - b.unsized;
}
