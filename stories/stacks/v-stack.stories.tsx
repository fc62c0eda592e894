import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, font, foregroundStyle, frame, Text, VStack } from 'quoin';

export default { title: 'Views/VStack', component: VStack } satisfies Meta<typeof VStack>;

type Story = StoryObj<typeof VStack>;

export const Basic: Story = {
  args: { alignment: 'leading', spacing: 4 },
  argTypes: {
    alignment: { control: 'select', options: ['leading', 'center', 'trailing'] },
    spacing: { control: { type: 'range', min: -8, max: 32 } },
  },
  render: (args) => (
    <VStack {...args}>
      <Text modifiers={[font('title')]}>Turtle Rock</Text>
      <Text>Joshua Tree National Park</Text>
      <Text modifiers={[foregroundStyle('secondary')]}>California</Text>
    </VStack>
  ),
};

/** With no `spacing`, each gap suits the views beside it. */
export const DefaultSpacing: Story = {
  render: () => (
    <VStack>
      <Circle modifiers={[foregroundStyle('orange'), frame({ width: 56, height: 56 })]} />
      <Text modifiers={[font('headline')]}>Sunny</Text>
      <Text modifiers={[foregroundStyle('secondary')]}>High of 24°</Text>
    </VStack>
  ),
};
