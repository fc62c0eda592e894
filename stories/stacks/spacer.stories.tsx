import type { Meta, StoryObj } from '@storybook/react-vite';
import { foregroundStyle, HStack, Spacer, Text } from 'quoin';

export default { title: 'Views/Spacer', component: Spacer } satisfies Meta<typeof Spacer>;

type Story = StoryObj<typeof Spacer>;

export const Basic: Story = {
  args: { minLength: 8 },
  argTypes: { minLength: { control: { type: 'range', min: 0, max: 300 } } },
  render: (args) => (
    <HStack>
      <Text>Battery</Text>
      <Spacer {...args} />
      <Text modifiers={[foregroundStyle('secondary')]}>82%</Text>
    </HStack>
  ),
};
