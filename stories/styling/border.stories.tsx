import type { Meta, StoryObj } from '@storybook/react-vite';
import { border, padding, Text } from 'quoin';
import { colors } from '../support/controls.js';

/** Draws a line just inside the frame. It takes no room. */
export default { title: 'Modifiers/border' } satisfies Meta;

export const Basic: StoryObj<{ style: string; width: number }> = {
  args: { style: 'purple', width: 2 },
  argTypes: { style: colors, width: { control: { type: 'range', min: 0, max: 12 } } },
  render: (args) => (
    <Text modifiers={[padding(), border(args.style, { width: args.width })]}>Framed</Text>
  ),
};
