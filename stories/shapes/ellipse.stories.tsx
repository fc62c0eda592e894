import type { Meta, StoryObj } from '@storybook/react-vite';
import { Ellipse, foregroundStyle, frame } from 'quoin';

export default { title: 'Views/Ellipse', component: Ellipse } satisfies Meta<typeof Ellipse>;

type Story = StoryObj<typeof Ellipse>;

export const Basic: Story = {
  render: () => (
    <Ellipse modifiers={[foregroundStyle('purple'), frame({ width: 160, height: 100 })]} />
  ),
};
