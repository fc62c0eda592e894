import { useState, type ReactElement, type ReactNode } from 'react';
import { at, clamp, horizontalSizeClassKey, type Check } from '../../renderer/values/index.js';
import type { WidthRange } from '../controls/column-width.js';
import { defineView } from '../core/define-view.js';
import { checkIdentity, defaultIdentity, type Identity } from '../core/identity.js';
import { Modified } from '../core/modified.js';
import { defineModifier, type Modifiers, type ViewProps } from '../core/modifier.js';
import { minRowHeightKey } from '../core/row-keys.js';
import { useScope } from '../core/scope.js';
import { bindSelection, checkSelection } from '../editing/list-selection.js';
import type { SelectionValue } from '../editing/selection-binding.js';
import { useEnvironment } from '../environment/environment.js';
import { ForEach } from '../groups/for-each.js';
import { sectionStyleKey } from '../lists/keys.js';
import { Rows } from '../lists/list.js';
import { listRowSeparator } from '../lists/row-settings.js';
import { Section } from '../lists/section.js';
import { addContextMenu } from '../menus/context-menu.js';
import { useOutline, type OptionalOutlineProps } from '../outlines/use-outline.js';
import { overlay } from '../styling/background.js';
import { border } from '../styling/border.js';
import { lineLimit } from '../text/paragraph-style.js';
import { asView } from '../text/text.js';
import { columnRangesKey } from './column-widths.js';
import { copiesRows } from './copy-rows.js';
import { checkSortOrder, sortOrderAfterPress, type SortDescriptor } from './sorting.js';
import { readColumns } from './table-column.js';
import { TableHeader } from './table-header.js';
import { isCompactKey, TABLE } from './table-layer.js';
import { TableRow } from './table-row.js';
import { tableStyleKey } from './table-style.js';

/** The `id` that an item has by default. */
type IdOf<Item> = Item extends Identity
  ? Item
  : Item extends { id: infer Id extends Identity }
    ? Id
    : Identity;

export interface TableProps<
  Item,
  Id extends Identity = IdOf<Item>,
  Selected extends SelectionValue = Id | null | undefined | ReadonlySet<Id>,
>
  extends ViewProps, OptionalOutlineProps<Item, Id> {
  /** An item for each row, in the order that they are shown. With `childrenOf`, the roots. */
  data: readonly Item[];
  /** An id or `null` for one row, or a Set for any number of them. */
  selection?: Selected;
  /** Without it, rows cannot be selected. */
  onSelectionChange?: (
    selection: NoInfer<
      [Selected] extends [ReadonlySet<infer Each>] ? Set<Each> : NonNullable<Selected>
    >,
  ) => void;
  /** Called on a double click or a double tap on a row, and on Enter. */
  onPrimaryAction?: (id: NoInfer<Id>) => void;
  /** Builds the menu for the selection, or for a row outside it. It holds what a Menu does. */
  contextMenu?: (ids: ReadonlySet<NoInfer<Id>>) => ReactNode;
  /** Its first column is marked in the header. To sort the data is up to the app, with `sortedUsing`. */
  sortOrder?: readonly SortDescriptor<NoInfer<Item>>[];
  /** Makes the headers buttons. */
  onSortOrderChange?: (sortOrder: SortDescriptor<NoInfer<Item>>[]) => void;
  /** For a whole row, such as `draggable`, `swipeActions` or `disabled`. */
  rowModifiers?: (item: Item) => Modifiers;
  /** A string or a view to show while there are no rows. */
  emptyState?: ReactNode;
  /** TableColumns. */
  children: ReactNode;
}

const HANDLERS = [
  'childrenOf',
  'onSelectionChange',
  'onPrimaryAction',
  'contextMenu',
  'onSortOrderChange',
  'rowModifiers',
] as const;

const selecting = defineModifier('Table', bindSelection);

const withColumns = defineModifier(
  'Table',
  (chain, ranges: readonly WidthRange[], isCompact: boolean) => {
    const { environment } = chain;
    const usualHeight = environment.get(tableStyleKey) === 'bordered' && !isCompact ? 32 : 44;
    chain.inherit(columnRangesKey, ranges);
    chain.inherit(isCompactKey, isCompact);
    chain.inherit(minRowHeightKey, environment.get(minRowHeightKey) ?? usualHeight);
  },
);

const plainHeader = defineModifier('Table', (chain) => chain.inherit(sectionStyleKey, {}));

/** It is built only once it opens. */
const SelectionMenu = ({ build }: { build: () => ReactNode }) => build();

const withMenu = defineModifier('Table', (chain, build: () => ReactNode) =>
  addContextMenu(chain, <SelectionMenu build={build} />, false),
);

const WHOLE_WIDTH = { min: 0, ideal: 320, max: Infinity };

function TableContent<Item>(props: TableProps<Item, Identity> & { check: Check }): ReactElement {
  const { check, selection, sortOrder = [], onSortOrderChange, contextMenu, rowModifiers } = props;
  const { environment } = useScope('<Table>');
  const allColumns = readColumns<Item>(
    props.children,
    useEnvironment('locale'),
    environment.checks,
  );
  const isCompact = environment.get(horizontalSizeClassKey) === 'compact';
  const isBordered = environment.get(tableStyleKey) === 'bordered';
  const columns = isCompact ? allColumns.slice(0, 1) : allColumns;
  const { items, entries, levels, toggle } = useOutline(props, check);
  const idOf = (item: Item) => checkIdentity((props.id ?? defaultIdentity)(item), check);
  const selected = typeof selection === 'object' && selection ? selection : new Set([selection]);

  const [userWidths, setUserWidths] = useState<ReadonlyMap<string, number>>(new Map());
  // The columns before a resized one keep their widths, or its edge would not follow the pointer.
  const resize = (widths: readonly number[]) =>
    setUserWidths(
      new Map([
        ...userWidths,
        ...widths.map((width, index) => [at(columns, index).id, width] as const),
      ]),
    );
  const ranges = columns.map(({ id, width: range }) => {
    const width = clamp(userWidths.get(id) ?? NaN, range.min, range.max);
    return isCompact
      ? WHOLE_WIDTH
      : userWidths.has(id)
        ? { min: width, ideal: width, max: width }
        : range;
  });

  const header = !isCompact && (
    <TableHeader<Item>
      columns={columns}
      sort={sortOrder[0]}
      onSort={
        onSortOrderChange &&
        ((pressed) => onSortOrderChange(sortOrderAfterPress(sortOrder, pressed)))
      }
      onResize={resize}
      hasRows={items.length > 0}
    />
  );
  const row = (item: Item, index: number) => {
    const [id, place] = [idOf(item), entries[index]];
    const ids = () => (selected.has(id) ? (selected as ReadonlySet<Identity>) : new Set([id]));
    return (
      <TableRow
        {...{ item, columns }}
        branch={place && { place, toggle: () => toggle(id) }}
        modifiers={[rowModifiers?.(item), contextMenu && withMenu(() => contextMenu(ids()))]}
      />
    );
  };
  const selectedRows = () =>
    items
      .filter((item) => selected.has(idOf(item)))
      .map((item) => allColumns.map(({ text }) => text(item)));
  return (
    <Modified
      name="Table"
      modifiers={[
        lineLimit(1),
        withColumns(ranges, isCompact),
        selecting(selection, props.onSelectionChange, props.onPrimaryAction),
        copiesRows(selectedRows),
        overlay(items.length === 0 && asView(props.emptyState)),
        isBordered && border('separator'),
      ]}
    >
      <Rows name="Table" style="plain" kind={TABLE}>
        <Modified name="Table" modifiers={[plainHeader()]}>
          <Section header={header}>
            <ForEach
              data={items}
              id={idOf}
              typeSelectEquivalent={at(columns, 0).text}
              modifiers={[levels, isBordered && listRowSeparator('hidden')]}
            >
              {row}
            </ForEach>
          </Section>
        </Modified>
      </Rows>
    </Modified>
  );
}

/**
 * Shows data in rows and columns, under a header that sorts and resizes them. Only the rows near the screen
 * are built. At a compact width, it shows its first column alone.
 * @example
 * <Table data={orders} selection={selection} onSelectionChange={setSelection}>
 *   <TableColumn<Order> title="Customer" value="customer" />
 *   <TableColumn<Order> title="Total" value="total" width={90} alignment="trailing" />
 * </Table>
 */
export const Table = defineView('Table', function Table<
  Item,
  Id extends Identity = IdOf<Item>,
  Selected extends SelectionValue = undefined,
>({ modifiers, ...props }: TableProps<Item, Id, Selected>): ReactElement {
  const check = useScope('<Table>').environment.checks.forView('Table');
  for (const name of HANDLERS) if (props[name] !== undefined) check.callback(name, props[name]);
  checkSelection('selection', props.selection, check);
  checkSortOrder('sortOrder', props.sortOrder ?? [], check);
  return (
    <Modified name="Table" modifiers={modifiers}>
      <TableContent {...(props as unknown as TableProps<Item, Identity>)} check={check} />
    </Modified>
  );
});
