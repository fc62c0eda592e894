import type { Meta, StoryObj } from '@storybook/react-vite';
import { Color, frame, Grid, gridCellAnchor, GridRow, Text } from 'quoin';

export default { title: 'Modifiers/gridCellAnchor' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <Grid modifiers={[frame({ height: 160 })]}>
      <GridRow>
        <Color color="teal" />
        <Text modifiers={[gridCellAnchor('topTrailing')]}>Corner</Text>
      </GridRow>
      <GridRow>
        <Text modifiers={[gridCellAnchor({ x: 0.25, y: 1 })]}>A quarter in</Text>
        <Color color="indigo" />
      </GridRow>
    </Grid>
  ),
};
