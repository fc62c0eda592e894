import { Fragment, isValidElement, type ReactNode } from 'react';
import { show, type Check, type Checks } from '../../renderer/values/index.js';
import { toWidthRange, type ColumnWidth, type WidthRange } from '../controls/column-width.js';
import { toFlag } from '../core/flag.js';
import { resolveLazy } from '../core/resolve-lazy.js';
import { useScope } from '../core/scope.js';
import { textOf } from '../core/text-of.js';
import { optionalHandler } from '../events/gesture.js';
import type { SortDescriptor } from './sorting.js';

export type ColumnAlignment = 'leading' | 'center' | 'trailing';

export interface TableColumnProps<Item> {
  title: string;
  /**
   * Names the column in a sort order.
   * @default `value` if that is a property's name, else the title
   */
  id?: string;
  /** A property of the item, or a function of it. The column sorts by it, and without children shows it. */
  value?: (keyof Item & string) | ((item: Item) => unknown);
  /**
   * What copying and typing take a cell for.
   * @default the words in the JSX of its view, or else its value
   */
  text?: (item: Item) => string;
  /**
   * It includes 8 points on each side of the content.
   * @default { min: 100, ideal: 150, max: 10000 }
   */
  width?: ColumnWidth;
  /** @default 'leading' */
  alignment?: ColumnAlignment;
  /** @default whether it has a value */
  sortable?: boolean;
  /** Builds a cell: a string, or views, which form a row. */
  children?: (item: Item) => ReactNode;
}

/**
 * Describes one column of the Table that it is a child of.
 * @example <TableColumn<Order> title="Total" value="total" alignment="trailing">{(order) => euros(order.total)}</TableColumn>
 */
export const TableColumn: <Item>(props: TableColumnProps<Item>) => ReactNode = () => {
  const check = useScope('<TableColumn>').environment.checks.forView('TableColumn');
  throw check.error('it is not a child of a Table', 'Put it directly inside <Table>…</Table>.');
};

/** A TableColumn, checked. */
export interface Column<Item> {
  readonly id: string;
  readonly title: string;
  readonly width: WidthRange;
  readonly alignment: ColumnAlignment;
  readonly sort: SortDescriptor<Item> | undefined;
  readonly content: (item: Item) => ReactNode;
  readonly text: (item: Item) => string;
}

const USUAL_WIDTH = { min: 100, ideal: 150, max: 10_000 };

function inWords(value: unknown, locale: string): string {
  if (value instanceof Date) return value.toLocaleDateString(locale);
  const isPlain = ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
  return isPlain ? String(value) : '';
}

function toColumn<Item>(props: TableColumnProps<Item>, locale: string, check: Check): Column<Item> {
  const { title, value, children, alignment = 'leading', sortable = value !== undefined } = props;
  const { id = typeof value === 'string' ? value : title } = props;
  for (const [name, text] of Object.entries<unknown>({ title, id }))
    if (typeof text !== 'string') throw check.error(`${name} is ${show(text)}`, 'Pass a string.');
  if (value === undefined && children === undefined)
    throw check.error(
      `the column ${show(title)} has nothing to show`,
      'Pass a value, or a function as its child.',
    );
  optionalHandler('children', children, check);
  const read =
    typeof value === 'string'
      ? (item: Item) => item[value]
      : optionalHandler('value', value, check);
  const words = (item: Item) => inWords(read?.(item), locale);
  return {
    id,
    title,
    width: toWidthRange('width', props.width, USUAL_WIDTH, check),
    alignment: check.oneOf('alignment', alignment, ['leading', 'center', 'trailing']),
    sort: toFlag('sortable', sortable, check)
      ? { column: id, ...(read && value !== id && { value: read }) }
      : undefined,
    content: children ?? words,
    text:
      optionalHandler('text', props.text, check) ??
      ((item) => textOf(children?.(item)) || words(item)),
  };
}

function columnPropsIn(given: unknown, check: Check): unknown[] {
  const content = resolveLazy(given);
  if (Array.isArray(content)) return content.flatMap((each) => columnPropsIn(each, check));
  if (!content || content === true) return [];
  if (isValidElement<{ children?: unknown }>(content)) {
    const type = resolveLazy(content.type);
    if (type === Fragment) return columnPropsIn(content.props.children, check);
    if (type === TableColumn) return [content.props];
  }
  throw check.error(
    `one of its children is ${show(content)}`,
    'Pass <TableColumn> elements themselves, in arrays or fragments if need be.',
  );
}

/** The columns that a Table's children describe. */
export function readColumns<Item>(
  children: ReactNode,
  locale: string,
  checks: Checks,
): Column<Item>[] {
  const check = checks.forView('Table');
  const columns = columnPropsIn(children, check).map((props) =>
    toColumn(props as TableColumnProps<Item>, locale, checks.forView('TableColumn')),
  );
  if (columns.length === 0) throw check.error('it has no columns', 'Put a <TableColumn> inside.');
  const repeated = columns.find(
    ({ id }, index) => columns.findIndex((each) => each.id === id) < index,
  );
  if (repeated)
    throw check.error(`two columns have the id ${show(repeated.id)}`, 'Give one an id of its own.');
  return columns;
}
