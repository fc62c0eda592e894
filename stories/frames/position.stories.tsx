import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, Circle, foregroundStyle, frame, position, RoundedRectangle } from 'quoin';

/** Takes all that is proposed, and centres the view on a point in it. */
export default { title: 'Modifiers/position' } satisfies Meta;

export const Basic: StoryObj<{ x: number; y: number }> = {
  args: { x: 90, y: 40 },
  argTypes: {
    x: { control: { type: 'range', min: 0, max: 360 } },
    y: { control: { type: 'range', min: 0, max: 120 } },
  },
  render: (args) => (
    <Circle
      modifiers={[
        foregroundStyle('red'),
        frame({ width: 20, height: 20 }),
        position(args),
        frame({ height: 120 }),
        background('quaternary', { in: <RoundedRectangle cornerRadius={12} /> }),
      ]}
    />
  ),
};
