import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Circle,
  frame,
  Group,
  HStack,
  inset,
  Rectangle,
  RoundedRectangle,
  stroke,
  trim,
} from 'quoin';

export default { title: 'Modifiers/trim' } satisfies Meta;

export const Progress: StoryObj<{ to: number }> = {
  args: { to: 0.7 },
  argTypes: { to: { control: { type: 'range', min: 0, max: 1, step: 0.01 } } },
  render: ({ to }) => (
    <HStack spacing={16}>
      <Group
        modifiers={[
          inset(5),
          trim({ to }),
          stroke('green', { lineWidth: 10, lineCap: 'round' }),
          frame({ width: 80, height: 80 }),
        ]}
      >
        <Circle />
        <RoundedRectangle cornerRadius={24} />
        <Rectangle />
      </Group>
    </HStack>
  ),
};
