import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Divider,
  font,
  ForEach,
  foregroundStyle,
  Grid,
  gridCellColumns,
  gridCellUnsizedAxes,
  gridColumnAlignment,
  GridRow,
  monospacedDigit,
  Text,
} from 'quoin';
import { alignments, spacings } from '../support/controls.js';

export default { title: 'Views/Grid', component: Grid } satisfies Meta<typeof Grid>;

const ORDER = [
  { id: 'Espresso', count: 2, price: '5.60' },
  { id: 'Cardamom bun', count: 12, price: '45.00' },
];

export const Basic: StoryObj<typeof Grid> = {
  args: { alignment: 'leading', horizontalSpacing: 24, verticalSpacing: 8 },
  argTypes: { alignment: alignments, ...spacings },
  render: (args) => (
    <Grid {...args}>
      <GridRow modifiers={[font('footnote'), foregroundStyle('secondary')]}>
        <Text>Item</Text>
        <Text modifiers={[gridColumnAlignment('trailing')]}>Count</Text>
        <Text modifiers={[gridColumnAlignment('trailing')]}>Price</Text>
      </GridRow>
      <ForEach data={ORDER}>
        {({ id, count, price }) => (
          <GridRow modifiers={[monospacedDigit()]}>
            <Text>{id}</Text>
            <Text>{count}</Text>
            <Text>{price}</Text>
          </GridRow>
        )}
      </ForEach>
      <Divider modifiers={[gridCellUnsizedAxes('horizontal')]} />
      <GridRow modifiers={[font('headline')]}>
        <Text modifiers={[gridCellColumns(2)]}>Total</Text>
        <Text>50.60</Text>
      </GridRow>
    </Grid>
  ),
};
