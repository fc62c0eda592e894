import type { Proposal, Size } from '../../values/geometry.js';
import { TOLERANCE } from '../../values/numbers.js';
import type { GuidePair } from '../alignment.js';
import { ContainerLayer } from '../container-layer.js';
import type { Placement } from '../placement.js';
import { readTable, type Cell, type Table } from './cells.js';
import { byFlexibility, byPriority } from './serving-order.js';
import { Tracks } from './tracks.js';

export interface GridOptions {
  readonly alignment: GuidePair;
  readonly horizontalSpacing: number;
  readonly verticalSpacing: number;
}

const isSameSize = (a: Size, b: Size) =>
  Math.abs(a.width - b.width) < TOLERANCE && Math.abs(a.height - b.height) < TOLERANCE;

const isSpan = (cell: Cell) => cell.horizontal.count > 1;

/** A Grid. */
export class GridLayer extends ContainerLayer<GridOptions> {
  private knownTable: Table | undefined = undefined;

  private get table(): Table {
    return (this.knownTable ??= readTable(this.node, this.props.alignment));
  }

  protected measure(proposal: Proposal): Size {
    const { columns, rows } = this.sizeTracks(proposal);
    return { width: columns.length, height: rows.length };
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { columns, rows, offers } = this.sizeTracks(proposal);
    return this.table.cells.map((cell) => {
      const slot = { width: columns.slot(cell), height: rows.slot(cell) };
      const offer = offers.get(cell) ?? slot;
      const final = isSameSize(cell.layer.size(offer), slot) ? offer : slot;
      const [x, y] = [columns.position(cell, final), rows.position(cell, final)];
      return this.placeIn(size, cell.layer, final, x, y);
    });
  }

  override forget(): void {
    super.forget();
    this.knownTable = undefined;
  }

  private sizeTracks(proposal: Proposal) {
    const { cells, columnCount, rowCount } = this.table;
    const { horizontalSpacing, verticalSpacing } = this.props;
    const columns = new Tracks('horizontal', columnCount, horizontalSpacing, proposal.width, cells);
    const rows = new Tracks('vertical', rowCount, verticalSpacing, proposal.height, cells);
    const both = [columns, rows];
    const offers = new Map<Cell, Proposal>();
    for (const peers of byPriority(cells)) {
      for (const tracks of both) tracks.open(peers);
      for (const group of byFlexibility(peers, proposal)) {
        for (const tracks of both) tracks.divide();
        // Spans go last, since they only make up what their columns lack.
        for (const cell of [...group.filter((each) => !isSpan(each)), ...group.filter(isSpan)]) {
          const offer = { width: columns.offer(cell), height: rows.offer(cell) };
          offers.set(cell, offer);
          for (const tracks of both) tracks.fit(cell, offer);
        }
      }
    }
    return { columns, rows, offers };
  }
}
