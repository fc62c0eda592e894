import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text, tracking, VStack } from 'quoin';

/** Adds room after each character, in place of any kerning. */
export default { title: 'Modifiers/tracking' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[tracking(0)]}>LETTERPRESS</Text>
      <Text modifiers={[tracking(4)]}>LETTERPRESS</Text>
    </VStack>
  ),
};
