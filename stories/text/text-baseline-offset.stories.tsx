import type { Meta, StoryObj } from '@storybook/react-vite';
import { baselineOffset, font, Text, VStack } from 'quoin';

/** Raises or lowers text. */
export default { title: 'Modifiers/baselineOffset' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[font('title3')]}>
        E = mc<Text modifiers={[font('caption'), baselineOffset(6)]}>2</Text>
      </Text>
    </VStack>
  ),
};
