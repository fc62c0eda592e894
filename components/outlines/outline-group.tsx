import { useContext, type ReactElement, type ReactNode } from 'react';
import { useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import { at } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import type { Identity } from '../core/identity.js';
import { Modified } from '../core/modified.js';
import type { ViewProps } from '../core/modifier.js';
import { isRowIn } from '../core/row-keys.js';
import { useScope } from '../core/scope.js';
import { focusableRow } from '../editing/list-selection.js';
import { fixedSize } from '../frames/fixed-size.js';
import { ForEach } from '../groups/for-each.js';
import { Group } from '../groups/group.js';
import { FocusRowsContext, selectingKey } from '../lists/keys.js';
import { List, listStyle, scrollContentBackground } from '../lists/list.js';
import { inOutline } from './outline-row.js';
import { useOutline, type OutlineProps } from './use-outline.js';

export interface OutlineGroupProps<Item, Id extends Identity = Identity>
  extends ViewProps, OutlineProps<Item, Id> {
  /** As that of a ForEach. */
  typeSelectEquivalent?: (item: Item) => string;
  /** Builds one view, which is the item's row. */
  children: (item: Item) => ReactNode;
}

function OutlineRows<Item, Id extends Identity>(props: OutlineGroupProps<Item, Id>): ReactElement {
  const { typeSelectEquivalent } = props;
  const { environment } = useScope('<OutlineGroup>');
  const check = environment.checks.forView('OutlineGroup');
  check.callback('childrenOf', props.childrenOf);
  const build = check.callback('children', props.children);
  const { items, entries, levels, toggle } = useOutline(props, check);

  // A tree has keys even where nothing can be selected.
  const focusRows = useContext(FocusRowsContext);
  const isSelectable = environment.get(selectingKey) !== null;
  useFirstFrameEffect(() => {
    if (!isSelectable) focusRows?.(focusableRow());
  }, [focusRows, isSelectable]);

  const row = (item: Item, index: number) => {
    const entry = at(entries, index);
    return <Group modifiers={[inOutline(entry, () => toggle(entry.id))]}>{build(item)}</Group>;
  };
  return (
    <Modified name="OutlineGroup" modifiers={[levels]}>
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
