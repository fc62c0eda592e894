import { useMemo, useState } from 'react';
import { show, type Check } from '../../renderer/values/index.js';
import { defaultIdentity, type Identity } from '../core/identity.js';
import { defineModifier } from '../core/modifier.js';
import { optionalHandler } from '../events/gesture.js';
import { withDisclosureAnimation } from '../lists/disclosure-header.js';
import { itemLevelKey } from '../lists/keys.js';
import { flattenOutline } from './flatten-outline.js';

export interface OutlineProps<Item, Id extends Identity> {
  /** The roots. */
  data: readonly Item[];
  /** Gives `null` or `undefined` for a leaf. An item with an empty array can be opened, as an empty folder can. */
  childrenOf: (item: Item) => readonly Item[] | null | undefined;
  /**
   * Tells the items of the whole tree apart.
   * @default the item itself if it is a string or a number, else its `id`
   */
  id?: (item: Item) => Id;
  /**
   * The ids of the items that are open.
   * @default its own state, which starts with none
   */
  expanded?: ReadonlySet<Id>;
  /** Is called in an animated change. */
  onExpandedChange?: (expanded: Set<Id>) => void;
}

/** The same, for a view whose items need not form a tree. */
export type OptionalOutlineProps<Item, Id extends Identity> = Partial<OutlineProps<Item, Id>> &
  Pick<OutlineProps<Item, Id>, 'data'>;

const withLevels = defineModifier('OutlineGroup', (chain, levelOf: (index: number) => number) =>
  chain.inherit(itemLevelKey, levelOf),
);

/** The items that are shown, where each stands, and the modifier for their ForEach. Plain data has no entries. */
export function useOutline<Item, Id extends Identity>(
  props: OptionalOutlineProps<Item, Id>,
  check: Check,
) {
  const { data, childrenOf, id = defaultIdentity, onExpandedChange } = props;
  const [own, setOwn] = useState<ReadonlySet<Id>>(() => new Set());
  const { expanded = own } = props;
  const [roots, open]: unknown[] = [data, expanded];
  if (!Array.isArray(roots))
    throw check.error(
      `data is ${show(data)}`,
      `Pass an array${childrenOf ? ' of the roots' : ''}.`,
    );
  if (!(open instanceof Set)) throw check.error(`expanded is ${show(open)}`, 'Pass a Set of ids.');
  check.callback('id', id);
  optionalHandler('onExpandedChange', onExpandedChange, check);

  const shown = useMemo(() => {
    if (!childrenOf) return { items: data, entries: [], levels: undefined };
    const flat = flattenOutline({ data, childrenOf, id, expanded }, check);
    return { ...flat, levels: withLevels((index) => flat.entries[index]?.level ?? 0) };
  }, [data, childrenOf, id, expanded, check]);

  const toggle = (toggled: Identity) => {
    const next = new Set(expanded);
    if (!next.delete(toggled as Id)) next.add(toggled as Id);
    withDisclosureAnimation(() => {
      setOwn(next);
      onExpandedChange?.(next);
    });
  };
  return { ...shown, toggle };
}
