import type { Meta, StoryObj } from '@storybook/react-vite';
import { foregroundStyle, frame, Rectangle } from 'quoin';

export default { title: 'Views/Rectangle', component: Rectangle } satisfies Meta<typeof Rectangle>;

type Story = StoryObj<typeof Rectangle>;

export const Basic: Story = {
  render: () => (
    <Rectangle modifiers={[foregroundStyle('blue'), frame({ width: 160, height: 100 })]} />
  ),
};
