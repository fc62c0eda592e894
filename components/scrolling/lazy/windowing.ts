import type { LayerOwner } from '../../../renderer/layout/index.js';
import { clamp, equal } from '../../../renderer/values/index.js';
import { RowLayer, type RowWindow } from '../../groups/group-layers.js';
import { expectedOffset, remember, rowAtOffset } from './estimating.js';
import type { RangeSpan, Span } from './flow.js';

/** The first rows may be far smaller than the rest, so a window at most triples in one pass. */
const LEAST_GROWTH = 24;

/** The stretch that has to be built. */
export interface SpanToBuild extends Span {
  /** How much more is built on a side where rows are missing. */
  readonly stride: number;
}

/** The rows that touch a stretch, in whole lines. */
function rowsIn(span: RangeSpan, reach: Span): Span {
  const { range, rows, built } = span;
  const { start, end, count } = range.props;
  if (reach.end < span.start) return { start: 0, end: 0 };
  if (reach.start > span.end) return { start: count, end: count };
  const isBuilt = (offset: number) =>
    rows.length > 0 && offset >= built.start && offset <= built.end;

  const first = rows.find((row) => row.end > reach.start || row.start >= reach.start);
  const last = rows.findLast((row) => row.start < reach.end);
  const from =
    isBuilt(reach.start) && first ? first.index : Math.floor(rowAtOffset(span, reach.start));
  const to = isBuilt(reach.end) && last ? last.index + 1 : Math.ceil(rowAtOffset(span, reach.end));
  // Rows that take no room lie at the very ends of the range, and must still be looked at.
  const wanted = {
    start: reach.start <= span.start ? 0 : from,
    end: reach.end >= span.end ? count : to,
  };
  if (wanted.start === start && (rows[0]?.column ?? 0) > 0) wanted.start = Math.max(0, start - 1);
  if (wanted.end === end && span.endColumn > 0) wanted.end = Math.min(count, end + 1);
  return wanted;
}

/** The index of the row of a range that holds a node. */
function rowHolding({ range }: RangeSpan, node: LayerOwner | undefined): number | undefined {
  let row = node;
  while (row && row.parent !== range.node) row = row.parent;
  return row?.base instanceof RowLayer ? row.base.props.index : undefined;
}

/** The same for several nodes, in order. */
export const rowsHolding = (span: RangeSpan, nodes: readonly LayerOwner[]): number[] =>
  [...new Set(nodes.flatMap((node) => rowHolding(span, node) ?? []))].sort((a, b) => a - b);

/**
 * The window that a range needs in order to cover `reach`, or `undefined` if the one that it has
 * will do. It also pins a row that will be there afterwards.
 */
export function nextWindow(
  span: RangeSpan,
  reach: SpanToBuild,
  inUse: readonly LayerOwner[],
): RowWindow | undefined {
  const { range, rows } = span;
  const { estimate, props: current } = range;
  const rowsWithin = (margin: number) =>
    range.isSearched
      ? { start: 0, end: current.count }
      : rowsIn(span, { start: reach.start - margin, end: reach.end + margin });
  const [needed, ample] = [rowsWithin(0), rowsWithin(reach.stride)];
  range.isSearched = false;
  const size = current.end - current.start;
  const [lacksStart, lacksEnd] = [needed.start < current.start, needed.end > current.end];
  const wanted = {
    start: (lacksStart ? ample : needed).start,
    end: (lacksEnd ? ample : needed).end,
  };
  const isSnug = size <= (ample.end - ample.start) * 1.5 + 1;
  let { start, end } = !lacksStart && !lacksEnd && isSnug ? current : wanted;

  const growth = Math.max(LEAST_GROWTH, size);
  const overlaps = start <= current.end && end >= current.start && size > 0;
  if (overlaps) start = Math.max(start, current.start - growth);
  end = clamp(end, start, (overlaps ? current.end : start) + growth);

  const survivors = rows.filter(({ index }) => index >= start && index < end);
  // A line that was only partly built may yet change its length, so a whole one is better.
  const pinned = survivors.find(({ column }) => column === 0) ?? survivors[0];
  estimate.pin = pinned
    ? { index: pinned.index, offset: pinned.start - span.start, column: pinned.column }
    : { index: start, offset: expectedOffset(span, start), column: undefined };

  const kept = rowsHolding(span, inUse);
  if (start === current.start && end === current.end && equal(kept, current.kept)) return undefined;
  remember(
    estimate,
    rows.filter((row) => row.index < start || row.index >= end),
  );
  return { start, end, kept };
}
