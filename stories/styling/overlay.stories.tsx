import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Circle,
  foregroundStyle,
  frame,
  overlay,
  padding,
  RoundedRectangle,
  Text,
  type Alignment,
} from 'quoin';

/** Puts a view in front of this one, and never changes its size. */
export default { title: 'Modifiers/overlay' } satisfies Meta;

export const Badge: StoryObj<{ alignment: Alignment }> = {
  args: { alignment: 'topTrailing' },
  argTypes: {
    alignment: {
      control: 'select',
      options: [
        'topLeading',
        'top',
        'topTrailing',
        'leading',
        'center',
        'trailing',
        'bottomLeading',
        'bottom',
        'bottomTrailing',
      ],
    },
  },
  render: (args) => (
    <RoundedRectangle
      cornerRadius={16}
      modifiers={[
        foregroundStyle('green'),
        frame({ width: 64, height: 64 }),
        padding(8),
        overlay(
          <Text
            modifiers={[
              foregroundStyle('white'),
              frame({ width: 26, height: 26 }),
              background('red', { in: <Circle /> }),
            ]}
          >
            3
          </Text>,
          args,
        ),
      ]}
    />
  ),
};
