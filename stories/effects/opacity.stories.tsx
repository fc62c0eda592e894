import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, Capsule, foregroundStyle, opacity, padding, Text } from 'quoin';

/** Fades the view, from 1 to 0. */
export default { title: 'Modifiers/opacity' } satisfies Meta;

export const Basic: StoryObj<{ value: number }> = {
  args: { value: 0.5 },
  argTypes: { value: { control: { type: 'range', min: 0, max: 1, step: 0.05 } } },
  render: (args) => (
    <Text
      modifiers={[
        foregroundStyle('white'),
        padding({ horizontal: 14, vertical: 7 }),
        background('blue', { in: <Capsule /> }),
        opacity(args.value),
      ]}
    >
      Unavailable
    </Text>
  ),
};
