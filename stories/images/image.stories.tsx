import type { Meta, StoryObj } from '@storybook/react-vite';
import { ImageOff } from 'lucide';
import {
  background,
  cornerRadius,
  foregroundStyle,
  frame,
  HStack,
  Image,
  Label,
  linearGradient,
} from 'quoin';
import { spark, sunset } from '../support/pictures.js';

/** A picture from a URL, a bitmap, a canvas or an `<img>`. */
export default { title: 'Views/Image' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => <Image source={sunset} alt="Hills at sunset" scale={2} />,
};

export const Template: StoryObj = {
  render: () => (
    <HStack>
      {[
        'orange',
        'primary',
        linearGradient({ colors: ['pink', 'orange'], startPoint: 'leading', endPoint: 'trailing' }),
      ].map((style, index) => (
        <Image
          key={index}
          source={spark}
          scale={2}
          renderingMode="template"
          modifiers={[foregroundStyle(style)]}
        />
      ))}
    </HStack>
  ),
};

/** The failure view takes the picture’s place. */
export const Broken: StoryObj = {
  render: () => (
    <Image
      source="data:image/png;base64,"
      alt="The harbour"
      resizable
      placeholder="Loading…"
      failure={<Label icon={ImageOff}>No picture</Label>}
      modifiers={[
        frame({ width: 180, height: 120 }),
        foregroundStyle('secondary'),
        background('quaternary'),
        cornerRadius(12),
      ]}
    />
  ),
};
