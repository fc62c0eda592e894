import type { Meta, StoryObj } from '@storybook/react-vite';
import { useMemo, useState } from 'react';
import {
  accessibilityLabel,
  Button,
  ContentUnavailableView,
  labelsHidden,
  NavigationStack,
  navigationTitle,
  searchable,
  sortedUsing,
  Table,
  TableColumn,
  tableStyle,
  Toggle,
  type SortDescriptor,
} from 'quoin';

export default {
  title: 'Structure/Table',
  parameters: { host: { width: 720, height: 400 } },
} satisfies Meta;

interface Order {
  id: number;
  dish: string;
  town: string;
  cents: number;
  isPaid: boolean;
}

const DISHES = ['Laksa', 'Éclair', 'Dumplings', 'Arepa', 'Falafel', 'Churros', 'Bao'];
const TOWNS = ['Århus', 'Porto', 'Ghent', 'Zadar', 'Cork'];
const EUROS = new Intl.NumberFormat('en-IE', { style: 'currency', currency: 'EUR' });

const makeOrders = () =>
  Array.from({ length: 100_000 }, (_, index) => ({
    id: index + 1,
    dish: DISHES[index % DISHES.length] ?? '',
    town: TOWNS[index % TOWNS.length] ?? '',
    cents: 350 + ((index * 735) % 4000),
    isPaid: index % 3 > 0,
  }));

function OrderTable() {
  const [orders, setOrders] = useState<Order[]>(makeOrders);
  const [sortOrder, setSortOrder] = useState<SortDescriptor<Order>[]>([{ column: 'id' }]);
  const [selection, setSelection] = useState(new Set([2]));
  const [query, setQuery] = useState('');
  const shown = useMemo(() => {
    const found = orders.filter(({ dish }) => dish.toLowerCase().includes(query.toLowerCase()));
    return sortedUsing(found, sortOrder);
  }, [orders, query, sortOrder]);
  const setPaid = (ids: ReadonlySet<number>, isPaid: boolean) =>
    setOrders(orders.map((order) => (ids.has(order.id) ? { ...order, isPaid } : order)));
  return (
    <NavigationStack>
      <Table
        data={shown}
        selection={selection}
        onSelectionChange={setSelection}
        sortOrder={sortOrder}
        onSortOrderChange={setSortOrder}
        contextMenu={(ids) => (
          <Button onPress={() => setPaid(ids, true)}>Mark {ids.size} as Paid</Button>
        )}
        emptyState={<ContentUnavailableView title="No Orders" />}
        modifiers={[
          accessibilityLabel('Orders'),
          navigationTitle('Orders', { displayMode: 'inline' }),
          searchable({ value: query, onChange: setQuery }),
        ]}
      >
        <TableColumn<Order> title="Order" value="id" width={{ min: 80, ideal: 100 }} />
        <TableColumn<Order> title="Dish" value="dish" />
        <TableColumn<Order> title="Town" value="town" />
        <TableColumn<Order> title="Total" value="cents" alignment="trailing">
          {({ cents }) => EUROS.format(cents / 100)}
        </TableColumn>
        <TableColumn<Order>
          title="Paid"
          value="isPaid"
          width={90}
          text={({ isPaid }) => (isPaid ? 'Yes' : 'No')}
        >
          {({ id, isPaid }) => (
            <Toggle
              label="Paid"
              value={isPaid}
              onChange={(value) => setPaid(new Set([id]), value)}
              modifiers={[labelsHidden()]}
            />
          )}
        </TableColumn>
      </Table>
    </NavigationStack>
  );
}

/** It has 100,000 rows. Press a header to sort, drag its edge to resize, and copy the selection into a spreadsheet. */
export const Orders: StoryObj = {
  parameters: { blursBackdrop: true },
  render: () => <OrderTable />,
};

interface Part {
  id: string;
  grams: number;
  parts?: Part[];
}

const BICYCLE: Part[] = [
  { id: 'Frame', grams: 1900 },
  {
    id: 'Front wheel',
    grams: 1150,
    parts: [
      { id: 'Hub', grams: 210, parts: [{ id: 'Axle', grams: 60 }] },
      { id: 'Rim', grams: 520 },
    ],
  },
  { id: 'Saddle', grams: 280 },
];

function PartTable() {
  const [expanded, setExpanded] = useState(new Set(['Front wheel']));
  return (
    <Table
      data={BICYCLE}
      childrenOf={({ parts }) => parts}
      expanded={expanded}
      onExpandedChange={setExpanded}
      modifiers={[tableStyle('bordered'), accessibilityLabel('Parts')]}
    >
      <TableColumn<Part> title="Part" value="id" width={{ min: 200, ideal: 300 }} />
      <TableColumn<Part> title="Grams" value="grams" alignment="trailing" />
    </Table>
  );
}

/** With `childrenOf`, the first column is an outline. */
export const Outline: StoryObj = {
  parameters: { host: { width: 720, height: 220 } },
  render: () => <PartTable />,
};
