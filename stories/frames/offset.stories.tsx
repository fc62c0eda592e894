import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, border, offset, padding, Text } from 'quoin';

/** Shows the view somewhere else, and leaves its place in the layout as it was. */
export default { title: 'Modifiers/offset' } satisfies Meta;

export const Basic: StoryObj<{ x: number; y: number }> = {
  args: { x: 16, y: 12 },
  argTypes: {
    x: { control: { type: 'range', min: -24, max: 24 } },
    y: { control: { type: 'range', min: -24, max: 24 } },
  },
  render: (args) => (
    <Text
      modifiers={[padding(8), background('quaternary'), offset(args), border('blue'), padding(24)]}
    >
      Moved
    </Text>
  ),
};
