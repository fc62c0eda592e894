// The selection state of react-stately does not fit here. It exports its SelectionManager only under
// `private/`, and its hooks want a node for every item, render on each move of the focus, and forget
// the anchor when the app's value is a plain Set.
import type { Collection } from './collection.js';

export interface Selection<Id> {
  readonly ids: ReadonlySet<Id>;
  /** Where a range starts. It counts only while it is selected, so it follows a selection that the app sets. */
  readonly anchor?: Id | undefined;
}

export const selectOnly = <Id>(id: Id): Selection<Id> => ({ ids: new Set([id]), anchor: id });

export function toggleSelection<Id>({ ids }: Selection<Id>, id: Id): Selection<Id> {
  const next = new Set(ids);
  if (!next.delete(id)) next.add(id);
  return { ids: next, anchor: id };
}

/** The start of a range: the anchor, or else the first selected item. */
export function anchorOf<Id>(
  { ids, anchor }: Selection<Id>,
  items: Collection<Id>,
): Id | undefined {
  if (anchor !== undefined && ids.has(anchor)) return anchor;
  return ids.size > 0 ? items.find(({ id }) => ids.has(id))?.id : undefined;
}

/** Selects from the anchor to an item. With nothing selected, the range starts at `origin`. */
export function selectRange<Id>(
  selection: Selection<Id>,
  items: Collection<Id>,
  id: Id,
  origin = id,
): Selection<Id> {
  const anchor = anchorOf(selection, items) ?? origin;
  const [start = -1, end = -1] = [anchor, id].map((each) =>
    items.findIndex((item) => item.id === each),
  );
  if (start < 0 || end < 0) return selectOnly(id);
  return { ids: enabledIds(items.slice(Math.min(start, end), Math.max(start, end) + 1)), anchor };
}

export const selectAll = <Id>({ anchor }: Selection<Id>, items: Collection<Id>): Selection<Id> => ({
  ids: enabledIds(items),
  anchor,
});

const enabledIds = <Id>(items: Collection<Id>) =>
  new Set(items.filter((item) => !item.isDisabled).map((item) => item.id));
