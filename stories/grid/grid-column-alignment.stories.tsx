import type { Meta, StoryObj } from '@storybook/react-vite';
import { foregroundStyle, Grid, gridColumnAlignment, GridRow, Text } from 'quoin';

export default { title: 'Modifiers/gridColumnAlignment' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <Grid alignment="leading">
      <GridRow>
        <Text modifiers={[foregroundStyle('secondary'), gridColumnAlignment('trailing')]}>
          Font
        </Text>
        <Text>Inter</Text>
      </GridRow>
      <GridRow>
        <Text modifiers={[foregroundStyle('secondary')]}>Line spacing</Text>
        <Text>Generous</Text>
      </GridRow>
    </Grid>
  ),
};
