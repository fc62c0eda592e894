import type { Meta, StoryObj } from '@storybook/react-vite';
import { border, frame, Image, scaleEffect } from 'quoin';
import { sunset } from '../support/pictures.js';

/** Shows the view larger or smaller. The border marks its place in the layout. */
export default { title: 'Modifiers/scaleEffect' } satisfies Meta;

export const Basic: StoryObj<{ factor: number }> = {
  args: { factor: 0.7 },
  argTypes: { factor: { control: { type: 'range', min: 0, max: 2, step: 0.05 } } },
  render: (args) => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[
        frame({ width: 180, height: 120 }),
        scaleEffect(args.factor, { anchor: 'bottomLeading' }),
        border('gray'),
      ]}
    />
  ),
};
