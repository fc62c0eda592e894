import type { LayerOwner } from '../../renderer/layout/index.js';
import { flushUpdates } from '../../renderer/reconciler/index.js';
import type { Identity } from '../core/identity.js';
import { RowLayer } from '../groups/group-layers.js';
import { scrollToId } from '../scrolling/scroll-to.js';
import type { UnbuiltItem } from './list-row.js';
import { ListRows } from './list-rows.js';

/** Builds an item. One that is near joins the rows that are built, so that those in sight stay. */
function build({ range, index }: UnbuiltItem): void {
  const { start, end, kept, show } = range.props;
  const isNear = Math.max(start - index, index - end) < end - start;
  const window = isNear
    ? { start: Math.min(start, index), end: Math.max(end, index + 1) }
    : { start: index, end: index + 1 };
  flushUpdates(() => show({ ...window, kept }));
}

const isWithin = (node: LayerOwner | undefined, { range, index }: UnbuiltItem): boolean =>
  node !== undefined &&
  (node.parent === range.node
    ? node.base instanceof RowLayer && node.base.props.index === index
    : isWithin(node.parent, { range, index }));

/** Scrolls to a row. If no ForEach has its id, the items that it lies in are built first. */
export function scrollToRow(
  list: LayerOwner,
  id: Identity,
  unbuilt: UnbuiltItem | undefined,
): void {
  if (unbuilt && unbuilt.range.props.indexOf(id) !== unbuilt.index) {
    build(unbuilt);
    const rows = new ListRows(list);
    if (rows.indexOf(id) < 0)
      rows.resolve((all) => all.filter((row) => isWithin(row.unbuilt?.range.node, unbuilt)));
    rows.dispose();
    const inner = rows.all[rows.indexOf(id)]?.unbuilt;
    scrollToRow(list, id, inner?.range === unbuilt.range ? undefined : inner);
  } else scrollToId(list.outermost, id, undefined);
}
