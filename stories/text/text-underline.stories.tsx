import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text, underline, VStack } from 'quoin';

/** Draws a line under text. */
export default { title: 'Modifiers/underline' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[underline()]}>Read the proof</Text>
      <Text modifiers={[underline(true, { color: 'red' })]}>Read the proof</Text>
    </VStack>
  ),
};
