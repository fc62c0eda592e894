import { font, Grid, GridRow, Text } from 'quoin';
import { writerFor } from './words.js';
import type { Workload } from './workload.js';

function create(seed: number): string[][] {
  const { price } = writerFor(seed);
  return Array.from({ length: 40 }, () => Array.from({ length: 6 }, price));
}

/** A table of 240 prices that all change. */
export const prices: Workload<string[][]> = {
  create,
  changes: { update: (_, seed) => create(seed) },
  peers: {
    'react-dom': ({ data }) => (
      <div className="screen prices">
        {data.map((row) => row.map((price, column) => <div key={column}>{price}</div>))}
      </div>
    ),
  },
  Views: ({ data }) => (
    <Grid
      alignment="trailing"
      horizontalSpacing={12}
      verticalSpacing={4}
      modifiers={[font('footnote')]}
    >
      {data.map((row, index) => (
        <GridRow key={index}>
          {row.map((price, column) => (
            <Text key={column}>{price}</Text>
          ))}
        </GridRow>
      ))}
    </Grid>
  ),
};
