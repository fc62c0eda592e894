import { group, shape, type Item } from '../../renderer/display/index.js';
import {
  EnvironmentKey,
  resolveColor,
  sum,
  type EdgeInsets,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { ListLayer } from '../lists/list-layer.js';
import type { RowsKind } from '../lists/list.js';
import { ListRowLayer } from '../lists/row-layer.js';
import { rowInsetsKey } from '../lists/row-settings.js';
import type { Flow } from '../scrolling/lazy/flow.js';
import { scrolling } from '../scrolling/scroll-view.js';
import { withOpacity } from '../styling/styles.js';
import { columnRangesKey, columnWidths, TABLE_MARGIN } from './column-widths.js';
import { tableStyleKey } from './table-style.js';

/** At a compact width, a table has one column and no header. */
export const isCompactKey = new EnvironmentKey(false);

/** A list that is at least as wide as its columns need, and that is one grid together with its header. */
class TableLayer extends ListLayer {
  protected override flowFor(proposal: Proposal): Flow {
    const margins = 2 * TABLE_MARGIN;
    const given = proposal.width === Infinity ? undefined : proposal.width;
    const room = given === undefined ? undefined : given - margins;
    const needed = sum(columnWidths(this.environment.get(columnRangesKey), room)) + margins;
    // Their sum may be a hair over the room that they share.
    const width = given !== undefined && needed < given + 0.5 ? given : needed;
    return super.flowFor({ ...proposal, width });
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const rows = this.flowFor(proposal).ranges.at(-1)?.range.props.count ?? 0;
    const headers = this.environment.get(isCompactKey) ? 0 : 1;
    const attributes = this.attributesOf(rows + headers, this.children);
    const children = this.paintCells(proposal).filter((shown) => shown !== undefined);
    return group(size, children, { element: { key: this, tag: 'div', attributes } });
  }
}

const ROW_INSETS = { top: 0, leading: TABLE_MARGIN, bottom: 0, trailing: TABLE_MARGIN };

class TableRowLayer extends ListRowLayer {
  override readonly hasColumns = true;

  override get rowIndex(): number {
    return super.rowIndex + (this.environment.get(isCompactKey) ? 0 : 1);
  }

  protected override get ownInsets(): EdgeInsets {
    return {
      ...(this.inner.value(rowInsetsKey) ?? ROW_INSETS),
      leading: TABLE_MARGIN,
      trailing: TABLE_MARGIN,
    };
  }

  protected override paintFill(size: Size): Item | undefined {
    const { environment, position, keys } = this;
    const isShaded = environment.get(tableStyleKey) === 'bordered' && position.index % 2 === 1;
    return isShaded
      ? shape(keys.fill, size, 'rectangle', resolveColor(withOpacity('primary', 0.04), environment))
      : super.paintFill(size);
  }
}

export const TABLE: RowsKind = {
  Layer: TableLayer,
  RowLayer: TableRowLayer,
  scrolling: /* @__PURE__ */ scrolling({ axes: 'both', shrinkToFit: false, proposesWidth: true }),
};
