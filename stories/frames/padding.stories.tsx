import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, border, HStack, padding, Text } from 'quoin';

/** Adds room around the view: 16 on every edge by default. */
export default { title: 'Modifiers/padding' } satisfies Meta;

export const Edges: StoryObj<{ horizontal: number; top: number; bottom: number }> = {
  args: { horizontal: 24, top: 8, bottom: 16 },
  argTypes: {
    horizontal: { control: { type: 'range', min: 0, max: 48 } },
    top: { control: { type: 'range', min: 0, max: 48 } },
    bottom: { control: { type: 'range', min: 0, max: 48 } },
  },
  render: (args) => (
    <Text modifiers={[background('quaternary'), padding(args), border('blue')]}>Padded</Text>
  ),
};

/** Each modifier wraps the result of those before it. */
export const OrderMatters: StoryObj = {
  render: () => (
    <HStack>
      <Text modifiers={[padding(), background('quaternary')]}>Padding first</Text>
      <Text modifiers={[background('quaternary'), padding()]}>Background first</Text>
    </HStack>
  ),
};
