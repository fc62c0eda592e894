import { useContext, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import { at, show } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import { defaultIdentity, type Identity } from '../core/identity.js';
import { Modified } from '../core/modified.js';
import { defineModifier, type ViewProps } from '../core/modifier.js';
import { isRowIn } from '../core/row-keys.js';
import { useScope } from '../core/scope.js';
import { focusableRow } from '../editing/list-selection.js';
import { optionalHandler } from '../events/gesture.js';
import { fixedSize } from '../frames/fixed-size.js';
import { ForEach } from '../groups/for-each.js';
import { Group } from '../groups/group.js';
import { withDisclosureAnimation } from '../lists/disclosure-header.js';
import { FocusRowsContext, itemLevelKey, selectingKey } from '../lists/keys.js';
import { List, listStyle, scrollContentBackground } from '../lists/list.js';
import { flattenOutline } from './flatten-outline.js';
import { inOutline } from './outline-row.js';

export interface OutlineGroupProps<Item, Id extends Identity = Identity> extends ViewProps {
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
  /** As that of a ForEach. */
  typeSelectEquivalent?: (item: Item) => string;
  /** Builds one view, which is the item's row. */
  children: (item: Item) => ReactNode;
}

const withLevels = defineModifier('OutlineGroup', (chain, levelOf: (index: number) => number) =>
  chain.inherit(itemLevelKey, levelOf),
);

function OutlineRows<Item, Id extends Identity>(props: OutlineGroupProps<Item, Id>): ReactElement {
  const { data, childrenOf, id = defaultIdentity, onExpandedChange, typeSelectEquivalent } = props;
  const { environment } = useScope('<OutlineGroup>');
  const check = environment.checks.forView('OutlineGroup');
  const [own, setOwn] = useState<ReadonlySet<Id>>(() => new Set());
  const { expanded = own } = props;
  const [roots, open]: unknown[] = [data, expanded];
  if (!Array.isArray(roots))
    throw check.error(`data is ${show(data)}`, 'Pass an array of the roots.');
  if (!(open instanceof Set)) throw check.error(`expanded is ${show(open)}`, 'Pass a Set of ids.');
  check.callback('childrenOf', childrenOf);
  check.callback('id', id);
  optionalHandler('onExpandedChange', onExpandedChange, check);
  const build = check.callback('children', props.children);

  const { items, entries, levelOf } = useMemo(() => {
    const flat = flattenOutline({ data, childrenOf, id, expanded }, check);
    return { ...flat, levelOf: (index: number) => flat.entries[index]?.level ?? 0 };
  }, [data, childrenOf, id, expanded, check]);

  // A tree has keys even where nothing can be selected.
  const focusRows = useContext(FocusRowsContext);
  const isSelectable = environment.get(selectingKey) !== null;
  useFirstFrameEffect(() => {
    if (!isSelectable) focusRows?.(focusableRow());
  }, [focusRows, isSelectable]);

  const toggle = (toggled: Id) => {
    const next = new Set(expanded);
    if (!next.delete(toggled)) next.add(toggled);
    withDisclosureAnimation(() => {
      setOwn(next);
      onExpandedChange?.(next);
    });
  };
  const row = (item: Item, index: number) => {
    const entry = at(entries, index);
    return (
      <Group modifiers={[inOutline(entry, () => toggle(entry.id as Id))]}>{build(item)}</Group>
    );
  };
  return (
    <Modified name="OutlineGroup" modifiers={[withLevels(levelOf)]}>
      <ForEach
        data={items}
        id={(_, index) => at(entries, index).id}
        {...(typeSelectEquivalent && { typeSelectEquivalent })}
      >
        {row}
      </ForEach>
    </Modified>
  );
}

const AS_TALL_AS_ROWS = [
  /* @__PURE__ */ listStyle('plain'),
  /* @__PURE__ */ scrollContentBackground('hidden'),
  /* @__PURE__ */ fixedSize({ horizontal: false, vertical: true }),
];

/**
 * Makes the rows of a tree, which open and close. In a List only those near the screen are built, and
 * `listSelection` selects them. Anywhere else it is a plain list that is as tall as its rows.
 * @example
 * <List>
 *   <OutlineGroup data={files} childrenOf={(file) => file.children}>
 *     {(file) => <Text>{file.name}</Text>}
 *   </OutlineGroup>
 * </List>
 */
export const OutlineGroup = defineView('OutlineGroup', function OutlineGroup<
  Item,
  Id extends Identity = Identity,
>(props: OutlineGroupProps<Item, Id>): ReactElement {
  const rows = <OutlineRows {...props} />;
  return (
    <Modified name="OutlineGroup" modifiers={props.modifiers}>
      {isRowIn(useScope('<OutlineGroup>')) ? rows : <List modifiers={AS_TALL_AS_ROWS}>{rows}</List>}
    </Modified>
  );
});
