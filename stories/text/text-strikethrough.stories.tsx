import type { Meta, StoryObj } from '@storybook/react-vite';
import { strikethrough, Text, VStack } from 'quoin';

/** Draws a line through text. */
export default { title: 'Modifiers/strikethrough' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[strikethrough()]}>Ink the rollers</Text>
      <Text modifiers={[strikethrough(true, { color: 'red' })]}>Ink the rollers</Text>
    </VStack>
  ),
};
