import { guideOf, guideOfBox } from '../../renderer/layout/index.js';
import {
  along,
  at,
  clamp,
  oriented,
  sum,
  TOLERANCE,
  type Axis,
  type Proposal,
} from '../../renderer/values/index.js';
import type { Cell } from './cells.js';

class Track {
  /** What its own cells need. */
  own = 0;
  /** The same with its part of what spans lack. */
  length = 0;
  /** How far its cells reach to either side of the guide that they share. */
  before = -Infinity;
  after = -Infinity;
  /** Whether any cell lies in this track alone. */
  hasOwnCell = false;
  /** How many of those are still to be measured at the current priority. */
  waiting = 0;
  /** Whether it gets a share of the room. */
  isOpen = false;

  constructor(readonly gapBefore: number) {}
}

const lengthOf = (tracks: readonly Track[]) => sum(tracks.map(({ length }) => length));

/** The columns or the rows of a Grid, which grow as its cells are measured. */
export class Tracks {
  private readonly tracks: Track[];
  private readonly gaps: number;
  /** The spans that have been measured, in that order. */
  private readonly spans: { cell: Cell; length: number }[] = [];
  /** What the current priority has to share out, and among how many tracks. */
  private room = 0;
  private openCount = 0;
  private share = 0;
  private starts: number[] | undefined = undefined;

  constructor(
    private readonly axis: Axis,
    gaps: readonly number[],
    private readonly proposed: number | undefined,
    cells: readonly Cell[],
  ) {
    this.tracks = gaps.map((gap) => new Track(gap));
    this.gaps = sum(gaps);
    for (const cell of cells) if (cell[axis].count === 1) this.firstTrackOf(cell).hasOwnCell = true;
  }

  get length(): number {
    return Math.max(lengthOf(this.tracks) + this.gaps, 0);
  }

  /** Begins a priority, and opens the tracks that its cells have a say in. */
  open(cells: readonly Cell[]): void {
    for (const track of this.tracks) track.isOpen = false;
    for (const cell of cells) {
      const isSpan = cell[this.axis].count > 1;
      if (!isSpan) this.firstTrackOf(cell).waiting++;
      for (const track of this.tracksOf(cell)) track.isOpen ||= !isSpan || !track.hasOwnCell;
    }
    this.openCount = this.tracks.filter(({ isOpen }) => isOpen).length;
    this.room = (this.proposed ?? 0) - this.gaps - lengthOf(this.tracks);
  }

  /** Begins a group of cells, which all get the same share. */
  divide(): void {
    this.share = this.room / Math.max(this.openCount, 1);
  }

  offer(cell: Cell): number | undefined {
    const { proposed, share } = this;
    const { first, count, isUnsized } = cell[this.axis];
    if (proposed === undefined) return undefined;
    if (isUnsized) return this.slot(cell);
    if (proposed === Infinity) return proposed;
    if (count === 1) return Math.max(share, this.slot(cell));
    const outside = this.tracks
      .toSpliced(first, count)
      .map(({ length, isOpen }) => (isOpen ? Math.max(share, length) : length));
    const gapsOutside = this.gaps - this.gapsWithin(cell);
    return Math.max(proposed - gapsOutside - sum(outside), this.slot(cell));
  }

  /** Makes room for a cell's answer to its offer. */
  fit(cell: Cell, offer: Proposal): void {
    const { count, alignment, isLinedUp } = cell[this.axis];
    const length = along(this.axis, cell.layer.size(offer));
    if (count > 1) {
      this.spans.push({ cell, length });
      this.spread(cell, length);
      return;
    }
    const track = this.firstTrackOf(cell);
    if (isLinedUp && typeof alignment !== 'number') {
      const guide = guideOf(cell.layer, offer, alignment);
      track.before = Math.max(track.before, guide);
      track.after = Math.max(track.after, length - guide);
    }
    track.own = Math.max(track.own, length, track.before + track.after);
    track.length = Math.max(track.length, track.own);
    if (--track.waiting > 0) return;
    track.isOpen = false;
    this.openCount--;
    this.room -= track.length;
  }

  /** Ends a group. What the spans lacked before it, its cells may have made up. */
  spreadAgain(): void {
    if (this.spans.length === 0) return;
    for (const track of this.tracks) track.length = track.own;
    for (const { cell, length } of this.spans) this.spread(cell, length);
  }

  /** The length of a cell's tracks so far, with the gaps between them. */
  slot(cell: Cell): number {
    if (cell[this.axis].count === 1) return this.firstTrackOf(cell).length;
    return Math.max(lengthOf(this.tracksOf(cell)) + this.gapsWithin(cell), 0);
  }

  /** Where a cell starts, once all are measured. */
  position(cell: Cell, proposal: Proposal): number {
    let end = 0;
    this.starts ??= this.tracks.map(({ gapBefore, length }) => {
      const start = end + gapBefore;
      end = start + length;
      return start;
    });
    return at(this.starts, cell[this.axis].first) + this.offsetInSlot(cell, proposal);
  }

  private offsetInSlot(cell: Cell, proposal: Proposal): number {
    const { axis } = this;
    const { layer } = cell;
    const { alignment, isLinedUp } = cell[axis];
    const slot = this.slot(cell);
    const slack = slot - along(axis, layer.size(proposal));
    if (typeof alignment === 'number') return slack * alignment;
    const { before, after } = this.firstTrackOf(cell);
    const line = isLinedUp
      ? before + (alignment.fraction ?? 0) * (slot - before - after)
      : guideOfBox(oriented(axis, slot, 0), alignment, layer.check);
    const offset = line - guideOf(layer, proposal, alignment);
    // A cell that has grown to fill its slot would be pushed out of it by a baseline.
    return slack >= 0 ? clamp(offset, 0, slack) : offset;
  }

  /** Widens a span's tracks by what they lack: those that have no length, or else all. */
  private spread(cell: Cell, length: number): void {
    const shortfall = length - this.slot(cell);
    if (!(shortfall > TOLERANCE)) return;
    const spanned = this.tracksOf(cell);
    const empty = spanned.filter((track) => track.length === 0);
    const takers = empty.length > 0 ? empty : spanned;
    for (const track of takers) track.length += shortfall / takers.length;
  }

  private gapsWithin(cell: Cell): number {
    return sum(
      this.tracksOf(cell)
        .slice(1)
        .map(({ gapBefore }) => gapBefore),
    );
  }

  private firstTrackOf(cell: Cell): Track {
    return at(this.tracks, cell[this.axis].first);
  }

  private tracksOf(cell: Cell): Track[] {
    const { first, count } = cell[this.axis];
    return this.tracks.slice(first, first + count);
  }
}
