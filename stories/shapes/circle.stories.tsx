import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, foregroundStyle, frame } from 'quoin';

export default { title: 'Views/Circle', component: Circle } satisfies Meta<typeof Circle>;

type Story = StoryObj<typeof Circle>;

export const Basic: Story = {
  render: () => (
    <Circle modifiers={[foregroundStyle('orange'), frame({ width: 160, height: 100 })]} />
  ),
};
