import { useMemo, useState } from 'react';
import {
  accessibilityLabel,
  Button,
  monospacedDigit,
  sortedUsing,
  Table,
  TableColumn,
  type SortDescriptor,
  type ViewProps,
} from 'quoin';
import { duration, inWords, shortDate } from './format.js';
import { useLog } from './log.js';
import { useSettings, useUnits } from './settings.js';
import type { Swim } from './swims.js';

const FIGURE = { width: { min: 104, ideal: 110 }, alignment: 'trailing' } as const;

export function LogTable({ onOpen, modifiers }: ViewProps & { onOpen: (id: number) => void }) {
  const { swims, remove } = useLog();
  const { showsTemperature } = useSettings();
  const { distance, temperature } = useUnits();
  const [selection, setSelection] = useState(new Set<number>());
  const [sortOrder, setSortOrder] = useState<SortDescriptor<Swim>[]>([
    { column: 'date', order: 'reverse' },
  ]);
  const sorted = useMemo(() => sortedUsing(swims, sortOrder), [swims, sortOrder]);
  return (
    <Table
      data={sorted}
      selection={selection}
      onSelectionChange={setSelection}
      sortOrder={sortOrder}
      onSortOrderChange={setSortOrder}
      onPrimaryAction={onOpen}
      contextMenu={(ids) => (
        <Button role="destructive" onPress={() => remove(...ids)}>
          {ids.size > 1 ? `Delete ${ids.size} Swims` : 'Delete Swim'}
        </Button>
      )}
      emptyState="No swims yet"
      modifiers={[monospacedDigit(), accessibilityLabel('Swims'), modifiers]}
    >
      <TableColumn<Swim> title="Place" value="place" width={{ min: 124, ideal: 150 }}>
        {({ id, place }) => <Button onPress={() => onOpen(id)}>{place}</Button>}
      </TableColumn>
      <TableColumn<Swim> title="Date" value="date" width={{ min: 128, ideal: 140 }}>
        {({ date }) => shortDate(date)}
      </TableColumn>
      <TableColumn<Swim> title="Distance" value="metres" {...FIGURE}>
        {({ metres }) => inWords(distance(metres))}
      </TableColumn>
      <TableColumn<Swim> title="Time" value="seconds" {...FIGURE} width={{ min: 76, ideal: 90 }}>
        {({ seconds }) => inWords(duration(seconds))}
      </TableColumn>
      {showsTemperature && (
        <TableColumn<Swim> title="Water" value="celsius" {...FIGURE} width={{ min: 84, ideal: 90 }}>
          {({ celsius }) => inWords(temperature(celsius))}
        </TableColumn>
      )}
    </Table>
  );
}
