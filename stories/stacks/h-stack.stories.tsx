import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, Color, font, foregroundStyle, frame, HStack, Spacer, Text, VStack } from 'quoin';

export default { title: 'Views/HStack', component: HStack } satisfies Meta<typeof HStack>;

type Story = StoryObj<typeof HStack>;

export const Basic: Story = {
  args: { alignment: 'center', spacing: 12 },
  argTypes: {
    alignment: {
      control: 'select',
      options: ['top', 'center', 'bottom', 'firstTextBaseline', 'lastTextBaseline'],
    },
    spacing: { control: { type: 'range', min: -16, max: 32 } },
  },
  render: (args) => (
    <HStack {...args}>
      <Circle modifiers={[foregroundStyle('indigo'), frame({ width: 44, height: 44 })]} />
      <Text modifiers={[font('title')]}>Inbox</Text>
      <Text modifiers={[foregroundStyle('secondary')]}>12 unread</Text>
    </HStack>
  ),
};

/** Texts of any size stand on one line, through nested stacks too. */
export const Baselines: Story = {
  render: () => (
    <HStack alignment="lastTextBaseline">
      <VStack alignment="leading">
        <Text modifiers={[font('caption'), foregroundStyle('secondary')]}>Distance</Text>
        <Text modifiers={[font({ size: 56, weight: 'bold' })]}>42.2</Text>
      </VStack>
      <Text modifiers={[font('title2')]}>km</Text>
      <Spacer />
      <Text modifiers={[foregroundStyle('green')]}>Personal best</Text>
    </HStack>
  ),
};

/** The least flexible view is sized first, and the others share what is left. */
export const SharingRoom: Story = {
  render: () => (
    <HStack modifiers={[frame({ height: 44 })]}>
      <Color color="teal" />
      <Text>Just enough</Text>
      <Color color="indigo" />
    </HStack>
  ),
};
