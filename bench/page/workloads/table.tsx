import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  sortFn_alphanumeric,
  sortFn_text,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { sortedUsing, Table, TableColumn } from 'quoin';
import { useMemo, useRef } from 'react';
import { writerFor } from './words.js';
import { HEIGHT, type Workload } from './workload.js';

const WIDTH = 1200;
const ROW_HEIGHT = 44;
const COLUMNS = ['id', 'name', 'town', 'dish', 'status', 'count', 'price', 'note'] as const;

type Order = { id: number } & Record<(typeof COLUMNS)[number], string | number>;

interface Orders {
  orders: Order[];
  column: string | undefined;
}

function makeOrders(seed: number): Order[] {
  const { words, random, price } = writerFor(seed);
  return Array.from({ length: 100_000 }, (_, id) => ({
    id,
    name: words(2),
    town: words(1),
    dish: words(1),
    status: words(1),
    count: random(100),
    price: Number(price()),
    note: words(1),
  }));
}

function QuoinTable({ data: { orders, column } }: { data: Orders }) {
  const sortOrder = useMemo(() => (column ? [{ column }] : []), [column]);
  const sorted = useMemo(
    () => (column ? sortedUsing(orders, sortOrder) : orders),
    [orders, column, sortOrder],
  );
  return (
    <Table data={sorted} sortOrder={sortOrder} onSortOrderChange={() => undefined}>
      {COLUMNS.map((name) => (
        <TableColumn<Order> key={name} title={name} value={name} />
      ))}
    </Table>
  );
}

const features = tableFeatures({
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  sortFns: { text: sortFn_text, alphanumeric: sortFn_alphanumeric },
});
const helper = createColumnHelper<typeof features, Order>();
const columns = helper.columns(COLUMNS.map((name) => helper.accessor(name, { header: name })));

/** As in TanStack's example of virtualized rows, but with rows of a known height, which spares measuring them. */
function TanStackTable({ data: { orders, column } }: { data: Orders }) {
  const sorting = useMemo(() => (column ? [{ id: column, desc: false }] : []), [column]);
  const table = useTable({ features, columns, data: orders, state: { sorting } });
  const { rows } = table.getRowModel();
  const scroller = useRef<HTMLDivElement>(null);
  const shown = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 5,
  });
  return (
    <div ref={scroller} className="scroller" style={{ width: WIDTH, height: HEIGHT }}>
      <table className="table">
        <thead>
          {table.getHeaderGroups().map(({ id, headers }) => (
            <tr key={id}>
              {headers.map((header) => (
                <th key={header.id}>
                  <table.FlexRender header={header} />
                </th>
              ))}
            </tr>
          ))}
        </thead>
        <tbody style={{ height: shown.getTotalSize() }}>
          {shown.getVirtualItems().map(({ index, start }) => (
            <tr key={rows[index]?.id} style={{ transform: `translateY(${start}px)` }}>
              {rows[index]?.getAllCells().map((cell) => (
                <td key={cell.id}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export const table: Workload<Orders> = {
  create: (seed) => ({ orders: makeOrders(seed), column: undefined }),
  changes: {
    'sort by text': (data) => ({ ...data, column: 'name' }),
    'sort by number': (data) => ({ ...data, column: 'price' }),
  },
  peers: { 'react-dom': TanStackTable },
  Views: QuoinTable,
  widthOf: () => WIDTH,
};
