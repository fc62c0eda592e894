import type { Meta, StoryObj } from '@storybook/react-vite';
import { border, frame, Image, scaledToFit } from 'quoin';
import { sunset } from '../support/pictures.js';

/** Makes the view as large as fits in what it is proposed, and keeps its proportions. */
export default { title: 'Modifiers/scaledToFit' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[scaledToFit(), frame({ width: 140, height: 140 }), border('gray')]}
    />
  ),
};
