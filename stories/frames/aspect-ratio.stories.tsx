import type { Meta, StoryObj } from '@storybook/react-vite';
import { aspectRatio, border, Ellipse, foregroundStyle, frame, type ContentMode } from 'quoin';

/** Proposes a size of a given ratio to the view. */
export default { title: 'Modifiers/aspectRatio' } satisfies Meta;

export const Basic: StoryObj<{ ratio: number; contentMode: ContentMode }> = {
  args: { ratio: 1.5, contentMode: 'fit' },
  argTypes: {
    ratio: { control: { type: 'range', min: 0.5, max: 2, step: 0.1 } },
    contentMode: { control: 'select', options: ['fit', 'fill'] },
  },
  render: (args) => (
    <Ellipse
      modifiers={[
        foregroundStyle('teal'),
        aspectRatio(args),
        frame({ width: 140, height: 140 }),
        border('primary'),
      ]}
    />
  ),
};
