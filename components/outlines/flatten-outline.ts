import { show, type Check } from '../../renderer/values/index.js';
import { checkIdentity, type Identity } from '../core/identity.js';
import type { OutlinePlace } from '../lists/keys.js';

export interface Outline<Item> {
  readonly data: readonly Item[];
  readonly childrenOf: (item: Item) => readonly Item[] | null | undefined;
  readonly id: (item: Item) => unknown;
  readonly expanded: ReadonlySet<Identity>;
}

export interface OutlineEntry extends OutlinePlace {
  readonly id: Identity;
}

/** The items that are not inside a collapsed one, in reading order. It uses no recursion, so any depth will do. */
export function flattenOutline<Item>(outline: Outline<Item>, check: Check) {
  const [items, entries]: [Item[], OutlineEntry[]] = [[], []];
  const ancestors = new Set<Identity | undefined>();
  const path = [{ siblings: outline.data, next: 0, parent: undefined as Identity | undefined }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const { siblings, parent } = top;
    const position = top.next++;
    if (position >= siblings.length) {
      ancestors.delete(parent);
      path.pop();
      continue;
    }
    const item = siblings[position] as Item;
    const id = checkIdentity(outline.id(item), check);
    if (ancestors.has(id)) {
      throw check.error(
        `the item with the id ${show(id)} is among the children of ${show(parent)}, and so inside itself`,
        'Remove the cycle from the data, or give each item an id of its own.',
      );
    }
    const children = checkChildren(outline.childrenOf(item), id, check);
    const isExpanded = children && outline.expanded.has(id);
    items.push(item);
    entries.push({ id, level: path.length - 1, position, count: siblings.length, isExpanded });
    if (!isExpanded) continue;
    ancestors.add(id);
    path.push({ siblings: children, next: 0, parent: id });
  }
  return { items, entries };
}

function checkChildren<Item>(
  children: readonly Item[] | null | undefined,
  id: Identity,
  check: Check,
) {
  const given: unknown = children ?? [];
  if (Array.isArray(given)) return children ?? undefined;
  throw check.error(
    `childrenOf gave ${show(given)} for the item ${show(id)}`,
    'Return an array, or undefined for a leaf.',
  );
}
