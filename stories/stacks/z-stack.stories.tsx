import type { Meta, StoryObj } from '@storybook/react-vite';
import { font, foregroundStyle, frame, padding, RoundedRectangle, Text, ZStack } from 'quoin';
import { alignments } from '../support/controls.js';

export default { title: 'Views/ZStack', component: ZStack } satisfies Meta<typeof ZStack>;

type Story = StoryObj<typeof ZStack>;

export const Basic: Story = {
  args: { alignment: 'bottomLeading' },
  argTypes: { alignment: alignments },
  render: (args) => (
    <ZStack {...args}>
      <RoundedRectangle
        cornerRadius={20}
        modifiers={[foregroundStyle('indigo'), frame({ width: 200, height: 120 })]}
      />
      <Text modifiers={[font('headline'), foregroundStyle('white'), padding()]}>Night mode</Text>
    </ZStack>
  ),
};
