import { Align, Direction, Gutter, Wrap } from 'yoga-layout/load';
import {
  across,
  along,
  at,
  isSameSize,
  sum,
  TOLERANCE,
  type Axis,
  type Point,
  type Size,
} from '../values/index.js';
import { LARGEST, PooledLine } from './yoga-pool.js';

const ALIGN = { 0: Align.FlexStart, 0.5: Align.Center, 1: Align.FlexEnd };

/**
 * Long stacks go through Yoga in batches, each from an origin kept in 64 bits: summed in 32 bits,
 * 10,000 rows drift by whole points. It also bounds the pool, which no view owns and none can leak.
 */
const BATCH = 16;
const pool: Record<Axis, PooledLine[]> = { horizontal: [], vertical: [] };

export interface Line {
  readonly axis: Axis;
  readonly isRightToLeft: boolean;
  /** The box that the children are arranged in, from its top leading corner. */
  readonly size: Size;
  readonly sizes: readonly Size[];
  /** The gap before each child. Margins carry them, since Yoga's `gap` is one and never negative. */
  readonly gaps: readonly number[];
  /** How far across the line the children meet, or how far each one is offset. */
  readonly alignment: 0 | 0.5 | 1 | readonly number[];
}

/** Yoga's positions for one batch, each from the batch's own origin. */
function arrangeBatch(line: Line, first: number, count: number): readonly Point[] {
  const { axis, isRightToLeft, size, sizes, gaps, alignment } = line;
  const isRow = axis === 'horizontal';
  const batch = (pool[axis][count] ??= new PooledLine(axis, count));
  const share = typeof alignment === 'number' ? alignment : 0;
  // A width that moves no child is left out, so that rows with different words are alike.
  const needsWidths = isRightToLeft || (!isRow && share > 0);
  // A line of no length lets its children run on from the leading edge, however long they are.
  batch.setSize(!isRow && needsWidths ? size.width : 0, isRow ? size.height : 0);
  batch.setAlign(ALIGN[share]);
  batch.children.forEach((child, i) => {
    const childSize = at(sizes, first + i);
    const gap = at(gaps, first + i);
    const offset = typeof alignment === 'number' ? 0 : at(alignment, first + i);
    const isFollowed = isRow && i < count - 1;
    child.setSize(needsWidths || isFollowed ? childSize.width : 0, childSize.height);
    child.setMargins(isRow ? gap : offset, isRow ? offset : gap);
  });
  return batch.arrange(isRightToLeft ? Direction.RTL : Direction.LTR);
}

/** How a long line was arranged: its batches, each under the index of its first child. */
interface Arranged {
  readonly line: Line;
  readonly batches: Map<number, readonly Point[]>;
}

/** An edit to a long line then sends only the batch that it touches to Yoga. */
const arranged = new WeakMap<object, Arranged>();

const isAlike = (a: Line, b: Line) =>
  a.axis === b.axis &&
  a.isRightToLeft === b.isRightToLeft &&
  a.alignment === b.alignment &&
  across(a.axis, a.size) === across(b.axis, b.size);

/** The earlier batch that holds for the children from `first`, if they have moved by `shift` places. */
function batchFrom(
  last: Arranged,
  line: Line,
  first: number,
  shift: number,
): readonly Point[] | undefined {
  const batch = last.batches.get(first - shift);
  if (!batch || first + batch.length > line.sizes.length) return undefined;
  for (let i = first; i < first + batch.length; i++) {
    const isSame = isSameSize(at(line.sizes, i), at(last.line.sizes, i - shift));
    if (!isSame || line.gaps[i] !== last.line.gaps[i - shift]) return undefined;
  }
  return batch;
}

/** A new batch ends early where an earlier one can go on, as after an inserted row. */
function nextBatch(line: Line, first: number, last: Arranged | undefined): readonly Point[] {
  const most = Math.min(BATCH, line.sizes.length - first);
  if (!last) return arrangeBatch(line, first, most);
  const added = line.sizes.length - last.line.sizes.length;
  const known = batchFrom(last, line, first, 0) ?? batchFrom(last, line, first, added);
  if (known) return known;
  let count = 1;
  while (count < most && !batchFrom(last, line, first + count, added)) count++;
  return arrangeBatch(line, first, count);
}

/** Arranges measured children in a row or a column. No JavaScript runs inside Yoga. */
export function arrangeLine(line: Line, owner?: object): Point[] {
  const { axis, isRightToLeft, size, sizes, gaps } = line;
  const isRow = axis === 'horizontal';
  const next = owner &&
    sizes.length > BATCH && { line, batches: new Map<number, readonly Point[]>() };
  const earlier = next ? arranged.get(owner) : undefined;
  const last = earlier && isAlike(earlier.line, line) ? earlier : undefined;
  const points: Point[] = [];
  for (let first = 0, origin = 0; first < sizes.length; first = points.length) {
    const batch = nextBatch(line, first, last);
    const left = !isRow ? 0 : isRightToLeft ? size.width - origin : origin;
    for (const { x, y } of batch) points.push({ x: left + x, y: (isRow ? 0 : origin) + y });
    let length = 0;
    for (let i = first; i < points.length; i++) length += at(gaps, i) + along(axis, at(sizes, i));
    origin += length;
    if (next) next.batches.set(first, batch);
  }
  if (next) arranged.set(owner, next);
  return points;
}

const wrappingPool: PooledLine[] = [];

/** How far the sum of a batch can be off in 32 bits, as a share of it. */
export const ROUNDING = 2e-6;

/** Wraps children of these lengths, and gives the index of the first one on each line. */
export function breakLines(lengths: readonly number[], gap: number, room: number): number[] {
  if (lengths.length === 0) return [];
  const starts = [0];
  if (room === Infinity) return starts;
  let used = at(lengths, 0);
  for (let first = 1; first < lengths.length; first += BATCH) {
    // What is on the open line already goes in as one child, ahead of the batch.
    const run = [used, ...lengths.slice(first, first + BATCH)];
    const batch = (wrappingPool[run.length] ??= new PooledLine('horizontal', run.length));
    batch.node.setFlexWrap(Wrap.Wrap);
    batch.node.setGap(Gutter.Column, Math.min(gap, LARGEST));
    batch.setSize(room * (1 + ROUNDING) + TOLERANCE, 0);
    // With children one point tall, a child's top is the number of its line.
    batch.children.forEach((child, i) => child.setSize(at(run, i), 1));
    batch.node.calculateLayout(undefined, undefined, Direction.LTR);
    const lines = batch.children.map(({ node }) => node.getComputedTop());
    for (let i = 1; i < run.length; i++) {
      const isWrapped = at(lines, i) > at(lines, i - 1);
      if (isWrapped) starts.push(first + i - 1);
      used = at(run, i) + (isWrapped ? 0 : used + gap);
    }
  }
  return starts;
}

const flexingPool: PooledLine[] = [];

/**
 * Shares space out by flex factors. Yoga is given the free space alone, and not the lengths that it
 * is added to, so that its rounding stays small however long the line is.
 */
export function flexSpace(space: number, factors: readonly number[]): number[] {
  const total = sum(factors);
  if (total === 0) return factors.map(() => 0);
  const shares: number[] = [];
  for (let first = 0; first < factors.length; first += BATCH) {
    const own = factors.slice(first, first + BATCH);
    // One more child stands for all those of the other batches.
    const run = [...own, Math.max(total - sum(own), 0)];
    const batch = (flexingPool[run.length] ??= new PooledLine('horizontal', run.length));
    batch.setSize(space, 0);
    batch.children.forEach(({ node }, i) => node.setFlexGrow(Math.min(at(run, i), LARGEST)));
    batch.node.calculateLayout(undefined, undefined, Direction.LTR);
    own.forEach((_, i) => shares.push(at(batch.children, i).node.getComputedWidth()));
  }
  return shares;
}
