import type { Meta, StoryObj } from '@storybook/react-vite';
import { lineLimit, Text, truncationMode, VStack } from 'quoin';

/** Sets where the last line loses characters. */
export default { title: 'Modifiers/truncationMode' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[lineLimit(1), truncationMode('head')]}>
        A quoin is a wedge that locks lines of metal type into their frame.
      </Text>
      <Text modifiers={[lineLimit(1), truncationMode('middle')]}>
        A quoin is a wedge that locks lines of metal type into their frame.
      </Text>
      <Text modifiers={[lineLimit(1), truncationMode('tail')]}>
        A quoin is a wedge that locks lines of metal type into their frame.
      </Text>
    </VStack>
  ),
};
