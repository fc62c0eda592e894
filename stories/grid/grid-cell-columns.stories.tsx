import type { Meta, StoryObj } from '@storybook/react-vite';
import { Color, frame, Grid, gridCellColumns, GridRow } from 'quoin';

export default { title: 'Modifiers/gridCellColumns' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <Grid modifiers={[frame({ height: 120 })]}>
      <GridRow>
        <Color color="teal" />
        <Color color="teal" />
        <Color color="teal" />
      </GridRow>
      <GridRow>
        <Color color="indigo" modifiers={[gridCellColumns(2)]} />
        <Color color="teal" />
      </GridRow>
    </Grid>
  ),
};
