import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, font, foregroundStyle, padding, Text, transformEffect } from 'quoin';

/** Shows the view through an affine transform. */
export default { title: 'Modifiers/transformEffect' } satisfies Meta;

export const Slanted: StoryObj<{ shear: number }> = {
  args: { shear: -0.3 },
  argTypes: { shear: { control: { type: 'range', min: -1, max: 1, step: 0.05 } } },
  render: (args) => (
    <Text
      modifiers={[
        font('headline'),
        foregroundStyle('white'),
        padding(12),
        background('blue'),
        transformEffect({ c: args.shear }, { anchor: 'center' }),
      ]}
    >
      Express
    </Text>
  ),
};
