import type { Meta, StoryObj } from '@storybook/react-vite';
import { foregroundStyle, frame, RoundedRectangle } from 'quoin';

export default { title: 'Views/RoundedRectangle', component: RoundedRectangle } satisfies Meta<
  typeof RoundedRectangle
>;

type Story = StoryObj<typeof RoundedRectangle>;

export const Basic: Story = {
  args: { cornerRadius: 24, style: 'continuous' },
  argTypes: {
    cornerRadius: { control: { type: 'range', min: 0, max: 60 } },
    style: { control: 'select', options: ['continuous', 'circular'] },
  },
  render: (args) => (
    <RoundedRectangle
      {...args}
      modifiers={[foregroundStyle('pink'), frame({ width: 160, height: 100 })]}
    />
  ),
};
