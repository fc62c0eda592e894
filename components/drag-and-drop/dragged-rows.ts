// The selected rows of a List go with the one that is dragged.
import type { Layer, LayerOwner } from '../../renderer/layout/index.js';
import type { Identity } from '../core/identity.js';
import { hasId, type ListRow } from '../editing/list-row.js';
import { ListRows } from '../editing/list-rows.js';
import { selectableIn } from '../editing/selectable-list.js';
import type { Payloads } from './drag.js';

const isWithin = (node: LayerOwner | undefined, outer: LayerOwner): boolean =>
  node !== undefined && (node === outer || isWithin(node.parent, outer));

/** Whether a layer's view is, or lies in, that of another. */
export const holds = (outer: Layer, inner: Layer | undefined): boolean =>
  isWithin(inner?.node, outer.node);

const rowOf = ({ node }: Layer) => selectableIn(node.outermost);

/** The ids of the selection that a row is in, if that has more rows. */
export function selectionWith(source: Layer): ReadonlySet<Identity> | undefined {
  const { id, binding } = rowOf(source) ?? {};
  return id !== undefined && binding?.ids.has(id) && binding.ids.size > 1 ? binding.ids : undefined;
}

export function isDragged(layer: Layer, { source, ids }: Payloads): boolean {
  if (layer.node === source?.node) return true;
  const id = ids && layer.node.container === source?.node.container ? rowOf(layer)?.id : undefined;
  return id !== undefined && ids?.has(id) === true;
}

interface PayloadReader {
  /** Each gives none or one. */
  inLayer(layer: Layer): unknown[];
  inModifiers(modifiers: unknown): unknown[];
}

/** The payloads of some rows of a list, in its order. A row whose JSX does not tell is built for a moment. */
export function payloadsOfRows(
  list: LayerOwner,
  ids: ReadonlySet<Identity>,
  read: PayloadReader,
): unknown[] {
  const rows = new ListRows(list);
  const isWanted = (row: ListRow) => hasId(row) && ids.has(row.id);
  try {
    rows.resolve((all) => all);
    rows.buildWhere((row) => isWanted(row) && read.inModifiers(row.modifiers).length === 0);
    const built = new Map(
      list.subviews.toReversed().map((layer) => [selectableIn(layer)?.id, layer]),
    );
    return rows.all.filter(isWanted).flatMap((row) => {
      const layer = built.get(row.id);
      return layer ? read.inLayer(layer) : read.inModifiers(row.modifiers);
    });
  } finally {
    rows.dispose();
  }
}
