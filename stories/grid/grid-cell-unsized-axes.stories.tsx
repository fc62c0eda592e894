import type { Meta, StoryObj } from '@storybook/react-vite';
import { Color, frame, Grid, gridCellUnsizedAxes, GridRow, Text } from 'quoin';

export default { title: 'Modifiers/gridCellUnsizedAxes' } satisfies Meta;

/** The bar is as wide as the texts need, and does not stretch the grid. */
export const Basic: StoryObj = {
  render: () => (
    <Grid>
      <GridRow>
        <Text>Monday</Text>
        <Text>Tuesday</Text>
      </GridRow>
      <Color color="orange" modifiers={[frame({ height: 4 }), gridCellUnsizedAxes('horizontal')]} />
    </Grid>
  ),
};
