import type { Meta, StoryObj } from '@storybook/react-vite';
import { kerning, Text, VStack } from 'quoin';

/** Adds room after each character. */
export default { title: 'Modifiers/kerning' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[kerning(-1)]}>Letterpress</Text>
      <Text modifiers={[kerning(2)]}>Letterpress</Text>
    </VStack>
  ),
};
