import type { Meta, StoryObj } from '@storybook/react-vite';
import { cornerRadius, frame, Image } from 'quoin';
import { sunset } from '../support/pictures.js';

/** Cuts the view to its frame, with circular corners. */
export default { title: 'Modifiers/cornerRadius' } satisfies Meta;

export const Basic: StoryObj<{ radius: number }> = {
  args: { radius: 20 },
  argTypes: { radius: { control: { type: 'range', min: 0, max: 60, step: 1 } } },
  render: (args) => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[frame({ width: 180, height: 120 }), cornerRadius(args.radius)]}
    />
  ),
};
