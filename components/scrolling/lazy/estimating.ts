import { sum } from '../../../renderer/values/index.js';
import { Estimate } from '../../groups/group-layers.js';
import type { RangeSpan, RowSpan } from './flow.js';

/** Differences below this are rounding, in sums of up to a hundred million points. */
const NEGLIGIBLE = 1e-3;

const pitchOf = (rows: readonly RowSpan[]) => sum(rows.map(({ start, end }) => end - start));
const cellsOf = (rows: readonly RowSpan[]) => sum(rows.map(({ cellCount }) => cellCount));

/** Takes the mean of all the rows built so far. Returns whether the layout must be redone. */
export function learnMean({ range, rows }: RangeSpan, basis: string): boolean {
  const isStale = range.estimate.basis !== basis;
  if (isStale) range.estimate = new Estimate(basis);
  const { estimate } = range;
  const count = estimate.past.rows + rows.length;
  if (count === 0) return isStale;
  const pitch = (estimate.past.pitch + pitchOf(rows)) / count;
  const cellsPerRow = (estimate.past.cells + cellsOf(rows)) / count;
  const isBlocks = estimate.isBlocks || rows.some((row) => row.isBlock);
  const isSame =
    Math.abs(pitch - estimate.pitch) < NEGLIGIBLE ** 2 &&
    cellsPerRow === estimate.cellsPerRow &&
    isBlocks === estimate.isBlocks;
  if (isSame) return isStale;
  Object.assign(estimate, { pitch, cellsPerRow, isBlocks });
  return true;
}

/** Adds rows that are about to be unmounted to the mean. */
export function remember({ past }: Estimate, rows: readonly RowSpan[]): void {
  past.rows += rows.length;
  past.pitch += pitchOf(rows);
  past.cells += cellsOf(rows);
}

/**
 * Stretches the room before the window so that the pinned row stays put. So rows that were scrolled
 * past keep their true length in total. Returns whether the layout must be redone.
 */
export function holdPin(span: RangeSpan): boolean {
  const { range, rows, built, roomBefore } = span;
  const { estimate, props } = range;
  const { pin } = estimate;
  if (props.start === 0) estimate.drift = estimate.cellDrift = 0;
  if (props.start === 0 || !pin) return false;

  const row = rows.find(({ index }) => index === pin.index);
  if (row && pin.column !== undefined && row.column !== pin.column) {
    estimate.cellDrift += pin.column - row.column;
    pin.column = undefined;
    return true;
  }
  const start = row?.start ?? (pin.index === props.end ? built.end : undefined);
  const error = start === undefined ? 0 : pin.offset - (start - span.start);
  if (Math.abs(error) < NEGLIGIBLE) return false;
  const wanted = Math.max(0, roomBefore ?? 0) + error;
  if (roomBefore !== undefined && wanted > 0) estimate.drift += wanted - roomBefore;
  else {
    // The rows above need more room than was left for them. The scroll view hides the correction.
    estimate.drift = 0;
    estimate.pin = undefined;
  }
  return true;
}

/** How far into its range a row's line is expected to start, after a leap to it. */
export function expectedOffset(span: RangeSpan, index: number): number {
  const { estimate, props } = span.range;
  if (index === props.count) return span.end - span.start;
  const inCells = span.perLine > 1 && !estimate.isBlocks;
  const lines = inCells ? Math.floor((index * estimate.cellsPerRow) / span.perLine) : index;
  return lines * estimate.pitch + estimate.drift * (index < props.start ? index / props.start : 1);
}

/** Where a row starts, by even steps through the rows that are not built. */
export function offsetOfRow(span: RangeSpan, index: number): number {
  const { start, end, count } = span.range.props;
  const { built, rows } = span;
  if (index < start) return span.start + ((built.start - span.start) * index) / start;
  if (index < end) return rows[index - start]?.start ?? built.end;
  return built.end + ((span.end - built.end) * (index - end)) / Math.max(1, count - end);
}

/** The row at an offset, with a fraction. It is the inverse of `offsetOfRow` outside the window. */
export function rowAtOffset(span: RangeSpan, offset: number): number {
  const { start, end, count } = span.range.props;
  const { built } = span;
  if (offset <= span.start) return 0;
  if (offset >= span.end) return count;
  if (offset < built.start) return (start * (offset - span.start)) / (built.start - span.start);
  return end + ((count - end) * (offset - built.end)) / (span.end - built.end);
}
