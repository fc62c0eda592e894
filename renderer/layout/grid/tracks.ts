import { along, oriented, type Axis, type Proposal } from '../../values/geometry.js';
import { at } from '../../values/lists.js';
import { clamp, sum } from '../../values/numbers.js';
import { guideOf, guideOfBox } from '../dimensions.js';
import type { Cell, Extent } from './cells.js';

class Track {
  length = 0;
  /** How far its cells reach to either side of the guide that they share. */
  before = -Infinity;
  after = -Infinity;
  /** Whether any cell lies in this track alone. */
  hasOwnCell = false;
  /** How many of those are still to be measured at the current priority. It is open while any is. */
  waiting = 0;
}

/** The columns or the rows of a Grid, which grow as its cells are measured. */
export class Tracks {
  private readonly tracks: Track[];
  private readonly gaps: number;
  private openCount = 0;
  private closedLength = 0;
  private share = 0;
  private starts: number[] | undefined = undefined;

  constructor(
    private readonly axis: Axis,
    count: number,
    private readonly gap: number,
    private readonly proposed: number | undefined,
    cells: readonly Cell[],
  ) {
    this.tracks = Array.from({ length: count }, () => new Track());
    this.gaps = gap * Math.max(count - 1, 0);
    for (const track of this.ownTracks(cells)) track.hasOwnCell = true;
  }

  get length(): number {
    return Math.max(sum(this.tracks.map(({ length }) => length)) + this.gaps, 0);
  }

  /** Opens the tracks of all the cells of one priority. */
  open(cells: readonly Cell[]): void {
    for (const track of this.ownTracks(cells)) track.waiting++;
    const closed = this.tracks.filter(({ waiting }) => waiting === 0);
    this.openCount = this.tracks.length - closed.length;
    this.closedLength = sum(closed.map(({ length }) => length));
  }

  /** Divides what the closed tracks leave among the open ones, for the next group of cells. */
  divide(): void {
    const room = (this.proposed ?? 0) - this.gaps - this.closedLength;
    this.share = room / Math.max(this.openCount, 1);
  }

  offer(cell: Cell): number | undefined {
    const { proposed, share } = this;
    const { first, count, isUnsized } = cell[this.axis];
    if (proposed === undefined) return undefined;
    if (isUnsized) return this.slot(cell);
    if (proposed === Infinity) return proposed;
    if (count === 1) return Math.max(share, this.slot(cell));
    const taken = this.tracks
      .toSpliced(first, count)
      .map(({ length, waiting }) => this.gap + (waiting > 0 ? Math.max(share, length) : length));
    return Math.max(proposed - sum(taken), this.slot(cell));
  }

  /** Makes room for a cell's answer to its offer. */
  fit(cell: Cell, offer: Proposal): void {
    const extent = cell[this.axis];
    const length = along(this.axis, cell.layer.size(offer));
    if (extent.count > 1) {
      this.spread(length - this.slot(cell), extent);
      return;
    }
    const track = at(this.tracks, extent.first);
    if (typeof extent.alignment !== 'number') {
      const guide = guideOf(cell.layer, offer, extent.alignment);
      track.before = Math.max(track.before, guide);
      track.after = Math.max(track.after, length - guide);
    }
    track.length = Math.max(track.length, length, track.before + track.after);
    if (--track.waiting > 0) return;
    this.openCount--;
    this.closedLength += track.length;
  }

  /** The length of a cell's tracks so far, with the gaps between them. */
  slot(cell: Cell): number {
    const { first, count } = cell[this.axis];
    let length = this.gap * (count - 1);
    for (let i = first; i < first + count; i++) length += at(this.tracks, i).length;
    return Math.max(length, 0);
  }

  /** Where a cell starts, once all are measured. */
  position(cell: Cell, proposal: Proposal): number {
    let next = 0;
    this.starts ??= this.tracks.map(({ length }) => {
      const start = next;
      next += length + this.gap;
      return start;
    });
    return at(this.starts, cell[this.axis].first) + this.offsetInSlot(cell, proposal);
  }

  private offsetInSlot(cell: Cell, proposal: Proposal): number {
    const { axis } = this;
    const { layer } = cell;
    const { first, count, alignment } = cell[axis];
    const slot = this.slot(cell);
    const slack = slot - along(axis, layer.size(proposal));
    if (typeof alignment === 'number') return slack * alignment;
    const { before, after } = at(this.tracks, first);
    const line =
      count === 1
        ? before + (alignment.fraction ?? 0) * (slot - before - after)
        : guideOfBox(oriented(axis, slot, 0), alignment, layer.check);
    const offset = line - guideOf(layer, proposal, alignment);
    // A cell that has grown to fill its slot would be pushed out of it by a baseline.
    return slack >= 0 ? clamp(offset, 0, slack) : offset;
  }

  private spread(shortfall: number, { first, count }: Extent): void {
    if (!(shortfall > 0)) return;
    const spanned = this.tracks.slice(first, first + count);
    const empty = spanned.filter(({ hasOwnCell }) => !hasOwnCell);
    const takers = empty.length > 0 ? empty : spanned;
    for (const track of takers) {
      track.length += shortfall / takers.length;
      if (track.waiting === 0) this.closedLength += shortfall / takers.length;
    }
  }

  private ownTracks(cells: readonly Cell[]): Track[] {
    const extents = cells.map((cell) => cell[this.axis]).filter(({ count }) => count === 1);
    return extents.map(({ first }) => at(this.tracks, first));
  }
}
