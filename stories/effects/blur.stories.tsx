import type { Meta, StoryObj } from '@storybook/react-vite';
import { blur, frame, Image, padding } from 'quoin';
import { sunset } from '../support/pictures.js';

/** Blurs the view. */
export default { title: 'Modifiers/blur' } satisfies Meta;

export const Basic: StoryObj<{ radius: number }> = {
  args: { radius: 4 },
  argTypes: { radius: { control: { type: 'range', min: 0, max: 20, step: 0.5 } } },
  render: (args) => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[frame({ width: 180, height: 120 }), blur(args.radius), padding()]}
    />
  ),
};
