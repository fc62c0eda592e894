import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text, textCase, VStack } from 'quoin';

/** Shows text in one case. */
export default { title: 'Modifiers/textCase' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[textCase('uppercase')]}>Upper and Lower</Text>
      <Text modifiers={[textCase('lowercase')]}>Upper and Lower</Text>
    </VStack>
  ),
};
