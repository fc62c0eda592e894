import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, lineLimit, padding, RoundedRectangle, Text } from 'quoin';

/** Sets how many lines the text inside may take. */
export default { title: 'Modifiers/lineLimit' } satisfies Meta;

export const Basic: StoryObj<{ limit: number; reservesSpace: boolean }> = {
  args: { limit: 2, reservesSpace: false },
  argTypes: { limit: { control: { type: 'range', min: 1, max: 6 } } },
  render: (args) => (
    <Text
      modifiers={[
        lineLimit(args.limit, { reservesSpace: args.reservesSpace }),
        padding(),
        background('quaternary', { in: <RoundedRectangle cornerRadius={12} /> }),
      ]}
    >
      A quoin is a wedge that locks lines of metal type into their frame, so that nothing shifts on
      the press.
    </Text>
  ),
};
