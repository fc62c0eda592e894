import type { Meta, StoryObj } from '@storybook/react-vite';
import { lineSpacing, Text, VStack } from 'quoin';

/** Adds room between lines. */
export default { title: 'Modifiers/lineSpacing' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[lineSpacing(0)]}>
        A quoin is a wedge that locks lines of metal type into their frame.
      </Text>
      <Text modifiers={[lineSpacing(10)]}>
        A quoin is a wedge that locks lines of metal type into their frame.
      </Text>
    </VStack>
  ),
};
