import { Check, show } from '../../renderer/values/index.js';

/** One level of a sort. Of several, each decides what those before it leave equal. */
export interface SortDescriptor<Item = never> {
  /** The `id` of a TableColumn. */
  readonly column: string;
  /** @default 'forward' */
  readonly order?: 'forward' | 'reverse';
  /**
   * What is compared. A Table passes on that of its column.
   * @default the item's property that `column` names
   */
  readonly value?: (item: Item) => unknown;
}

export interface SortOptions {
  /** @default the browser's */
  locale?: string;
}

export function checkSortOrder(name: string, given: unknown, check: Check): void {
  const isDescriptor = (each: unknown) =>
    typeof (each as Partial<SortDescriptor> | null)?.column === 'string';
  if (!Array.isArray(given) || !given.every(isDescriptor))
    throw check.error(`${name} is ${show(given)}`, `Pass an array, as in [{ column: 'name' }].`);
  for (const { order = 'forward' } of given as SortDescriptor[])
    check.oneOf('order', order, ['forward', 'reverse']);
}

/** Puts a column first, or turns it round if it is first already. */
export function sortOrderAfterPress<Item>(
  sortOrder: readonly SortDescriptor<Item>[],
  pressed: SortDescriptor<Item>,
): SortDescriptor<Item>[] {
  const [first] = sortOrder;
  const order =
    first?.column === pressed.column && first.order !== 'reverse' ? 'reverse' : 'forward';
  return [{ ...pressed, order }, ...sortOrder.filter(({ column }) => column !== pressed.column)];
}

type Key = string | number | bigint | undefined;

function toKey(value: unknown, column: string, check: Check): Key {
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  if (value === null || value === undefined) return undefined;
  if (typeof value === 'number' || typeof value === 'boolean' || value instanceof Date)
    return Number.isNaN(Number(value)) ? undefined : Number(value);
  throw check.error(
    `the column ${show(column)} has the value ${show(value)}`,
    'Give it a value that is a string, a number, a boolean or a Date.',
  );
}

/** Compares two items by their indices. Numbers come before text, and what has no value comes last. */
function comparerOf(keys: readonly Key[], sign: number, locale: string | undefined) {
  // To read digits as numbers takes a collator off its fast path.
  const numeric = keys.some((key) => typeof key === 'string' && /\p{Nd}/u.test(key));
  const collator = new Intl.Collator(locale, { numeric });
  return (first: number, second: number): number => {
    const [a, b] = [keys[first], keys[second]];
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    if (typeof a === 'string') return sign * (typeof b === 'string' ? collator.compare(a, b) : 1);
    return sign * (typeof b === 'string' || a < b ? -1 : Number(a > b));
  };
}

/**
 * A sorted copy of some items. Text goes by the locale's alphabet, with "Item 2" before "Item 10". Items that
 * are equal keep their order, and those with no value come last.
 * @example const sorted = useMemo(() => sortedUsing(orders, sortOrder), [orders, sortOrder]);
 */
export function sortedUsing<Item>(
  data: readonly Item[],
  sortOrder: readonly SortDescriptor<NoInfer<Item>>[],
  options: SortOptions = {},
): Item[] {
  const check = new Check('sortedUsing()');
  const given: unknown = data;
  if (!Array.isArray(given)) throw check.error(`the data is ${show(data)}`, 'Pass an array.');
  checkSortOrder('the order', sortOrder, check);
  const { locale } = check.options(options, ['locale']);
  const comparers = sortOrder.map(({ column, order, value }) => {
    const read = value ?? ((item: Item) => (item as Record<string, unknown>)[column]);
    const keys = data.map((item) => toKey(read(item), column, check));
    return comparerOf(keys, order === 'reverse' ? -1 : 1, locale);
  });
  const compare = (a: number, b: number) => {
    for (const comparer of comparers) {
      const result = comparer(a, b);
      if (result !== 0) return result;
    }
    return 0;
  };
  return [...data.keys()].sort(compare).map((index) => data[index] as Item);
}
