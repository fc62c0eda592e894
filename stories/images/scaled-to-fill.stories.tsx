import type { Meta, StoryObj } from '@storybook/react-vite';
import { border, frame, Image, scaledToFill } from 'quoin';
import { sunset } from '../support/pictures.js';

/** Makes the view just cover what it is proposed, and keeps its proportions. */
export default { title: 'Modifiers/scaledToFill' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[scaledToFill(), frame({ width: 140, height: 140 }), border('gray')]}
    />
  ),
};
