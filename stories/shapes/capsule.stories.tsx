import type { Meta, StoryObj } from '@storybook/react-vite';
import { Capsule, foregroundStyle, frame } from 'quoin';

export default { title: 'Views/Capsule', component: Capsule } satisfies Meta<typeof Capsule>;

type Story = StoryObj<typeof Capsule>;

export const Basic: Story = {
  args: { style: 'continuous' },
  argTypes: { style: { control: 'select', options: ['continuous', 'circular'] } },
  render: (args) => (
    <Capsule {...args} modifiers={[foregroundStyle('green'), frame({ width: 160, height: 60 })]} />
  ),
};
