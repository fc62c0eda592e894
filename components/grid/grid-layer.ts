import {
  ContainerLayer,
  type GuidePair,
  type Placement,
  type Spacing,
} from '../../renderer/layout/index.js';
import {
  equal,
  TOLERANCE,
  type Axis,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { readTable, type Cell, type Table } from './cells.js';
import { edgesOf, gapsOf } from './gaps.js';
import { byFlexibility, byPriority } from './serving-order.js';
import { Tracks } from './tracks.js';

export interface GridOptions {
  readonly alignment: GuidePair;
  readonly horizontalSpacing: number | undefined;
  readonly verticalSpacing: number | undefined;
}

const isSameSize = (a: Size, b: Size) =>
  Math.abs(a.width - b.width) < TOLERANCE && Math.abs(a.height - b.height) < TOLERANCE;

/** A Grid. */
export class GridLayer extends ContainerLayer<GridOptions> {
  private knownTable: Table | undefined = undefined;
  private knownGaps: Record<Axis, number[]> | undefined = undefined;

  /** A grid is mostly arranged for the proposal that it was last measured for. */
  private lastSizing:
    { proposal: Proposal; tracks: ReturnType<GridLayer['sizeTracks']> } | undefined = undefined;

  private get table(): Table {
    return (this.knownTable ??= readTable(this.node, this.props.alignment));
  }

  protected measure(proposal: Proposal): Size {
    const { columns, rows } = this.tracksFor(proposal);
    return { width: columns.length, height: rows.length };
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { columns, rows, offers } = this.tracksFor(proposal);
    return this.table.cells.map((cell) => {
      const slot = { width: columns.slot(cell), height: rows.slot(cell) };
      const offer = offers.get(cell) ?? slot;
      const final = isSameSize(cell.layer.size(offer), slot) ? offer : slot;
      const x = columns.position(cell, final);
      const y = rows.position(cell, final);
      return this.placeIn(size, cell.layer, final, x, y);
    });
  }

  protected override findSpacing(): Spacing {
    return edgesOf(this.table);
  }

  override forget(): void {
    super.forget();
    this.knownTable = this.knownGaps = this.lastSizing = undefined;
  }

  private tracksFor(proposal: Proposal) {
    if (!this.lastSizing || !equal(this.lastSizing.proposal, proposal)) {
      this.lastSizing = { proposal, tracks: this.sizeTracks(proposal) };
    }
    return this.lastSizing.tracks;
  }

  private sizeTracks(proposal: Proposal) {
    const { table, props } = this;
    const { cells } = table;
    const gaps = (this.knownGaps ??= {
      horizontal: gapsOf(table, 'horizontal', props.horizontalSpacing),
      vertical: gapsOf(table, 'vertical', props.verticalSpacing),
    });
    const columns = new Tracks('horizontal', gaps.horizontal, proposal.width, cells);
    const rows = new Tracks('vertical', gaps.vertical, proposal.height, cells);
    const both = [columns, rows];
    const offers = new Map<Cell, Proposal>();
    for (const peers of byPriority(cells, proposal)) {
      for (const tracks of both) tracks.open(peers);
      for (const group of byFlexibility(peers, proposal)) {
        for (const tracks of both) tracks.divide();
        for (const cell of group) {
          const offer = { width: columns.offer(cell), height: rows.offer(cell) };
          offers.set(cell, offer);
          for (const tracks of both) tracks.fit(cell, offer);
        }
        columns.spreadAgain();
      }
    }
    return { columns, rows, offers };
  }
}
