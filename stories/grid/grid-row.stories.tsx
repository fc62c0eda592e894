import type { Meta, StoryObj } from '@storybook/react-vite';
import { font, Grid, GridRow, Text } from 'quoin';
import { verticalAlignments } from '../support/controls.js';

export default { title: 'Views/GridRow', component: GridRow } satisfies Meta<typeof GridRow>;

export const Baselines: StoryObj<typeof GridRow> = {
  args: { alignment: 'firstTextBaseline' },
  argTypes: { alignment: verticalAlignments },
  render: (args) => (
    <Grid alignment="leading" horizontalSpacing={16}>
      <GridRow {...args}>
        <Text>Distance</Text>
        <Text modifiers={[font('largeTitle')]}>42.2</Text>
        <Text modifiers={[font('caption')]}>km</Text>
      </GridRow>
      <GridRow {...args}>
        <Text>Climb</Text>
        <Text modifiers={[font('title2')]}>310</Text>
        <Text modifiers={[font('caption')]}>m</Text>
      </GridRow>
    </Grid>
  ),
};
