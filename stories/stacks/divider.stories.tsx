import type { Meta, StoryObj } from '@storybook/react-vite';
import { Divider, fixedSize, HStack, Text, VStack } from 'quoin';

export default { title: 'Views/Divider', component: Divider } satisfies Meta<typeof Divider>;

type Story = StoryObj<typeof Divider>;

export const Level: Story = {
  render: () => (
    <VStack alignment="leading">
      <Text>Copy</Text>
      <Divider />
      <Text>Paste</Text>
    </VStack>
  ),
};

/** `fixedSize` keeps the line as tall as the text beside it. */
export const Upright: Story = {
  render: () => (
    <HStack spacing={12} modifiers={[fixedSize()]}>
      <Text>12 km</Text>
      <Divider />
      <Text>58 min</Text>
      <Divider />
      <Text>640 kcal</Text>
    </HStack>
  ),
};
