import type { Meta, StoryObj } from '@storybook/react-vite';
import { multilineTextAlignment, Text, type TextAlignment } from 'quoin';

/** Sets how the lines of a text line up with each other. */
export default { title: 'Modifiers/multilineTextAlignment' } satisfies Meta;

export const Basic: StoryObj<{ alignment: TextAlignment }> = {
  args: { alignment: 'center' },
  argTypes: {
    alignment: { control: 'select', options: ['leading', 'center', 'trailing', 'justified'] },
  },
  render: (args) => (
    <Text modifiers={[multilineTextAlignment(args.alignment)]}>
      A quoin is a wedge that locks lines of metal type into their frame, so that nothing shifts on
      the press.
    </Text>
  ),
};
