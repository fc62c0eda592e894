import type { Meta, StoryObj } from '@storybook/react-vite';
import { clipped, frame, Image, scaleEffect } from 'quoin';
import { sunset } from '../support/pictures.js';

/** Cuts off what reaches out of the frame. */
export default { title: 'Modifiers/clipped' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[frame({ width: 180, height: 120 }), scaleEffect(2), clipped()]}
    />
  ),
};
