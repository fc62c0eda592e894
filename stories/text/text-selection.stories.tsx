import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text, textSelection, VStack } from 'quoin';

/** Sets whether text can be selected. The second line cannot. */
export default { title: 'Modifiers/textSelection' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[textSelection('enabled')]}>Try to select this</Text>
      <Text modifiers={[textSelection('disabled')]}>Try to select this</Text>
    </VStack>
  ),
};
