import type { Meta, StoryObj } from '@storybook/react-vite';
import { font, foregroundStyle, frame, Image, linearGradient, mask, Rectangle, Text } from 'quoin';
import { spark, sunset } from '../support/pictures.js';

/** Shows the view only as far as another is opaque. */
export default { title: 'Modifiers/mask' } satisfies Meta;

export const WithText: StoryObj = {
  render: () => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[
        frame({ width: 240, height: 100 }),
        mask(<Text modifiers={[font({ size: 72, weight: 'black' })]}>Dusk</Text>),
      ]}
    />
  ),
};

export const WithAnImage: StoryObj = {
  render: () => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[frame({ width: 180, height: 120 }), mask(<Image source={spark} />)]}
    />
  ),
};

export const WithAGradient: StoryObj = {
  render: () => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      scale={2}
      modifiers={[
        mask(
          <Rectangle
            modifiers={[
              foregroundStyle(
                linearGradient({
                  colors: ['black', 'clear'],
                  startPoint: 'center',
                  endPoint: 'trailing',
                }),
              ),
            ]}
          />,
        ),
      ]}
    />
  ),
};
