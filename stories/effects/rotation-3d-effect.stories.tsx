import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Color,
  cornerRadius,
  font,
  foregroundStyle,
  frame,
  Image,
  padding,
  rotation3DEffect,
  Text,
  ZStack,
} from 'quoin';
import { sunset } from '../support/pictures.js';

/** Turns the view in space, with perspective. */
export default { title: 'Modifiers/rotation3DEffect' } satisfies Meta;

export const Basic: StoryObj<{ degrees: number }> = {
  args: { degrees: 40 },
  argTypes: { degrees: { control: { type: 'range', min: -180, max: 180, step: 1 } } },
  render: (args) => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[
        frame({ width: 180, height: 120 }),
        cornerRadius(12),
        rotation3DEffect(args.degrees),
        padding(24),
      ]}
    />
  ),
};

export const SlantedAxis: StoryObj<{ degrees: number }> = {
  args: { degrees: 45 },
  argTypes: { degrees: { control: { type: 'range', min: -180, max: 180, step: 1 } } },
  render: (args) => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[
        frame({ width: 180, height: 120 }),
        rotation3DEffect(args.degrees, { axis: { x: 1, y: 1 } }),
        padding(32),
      ]}
    />
  ),
};

export const WithABack: StoryObj<{ degrees: number }> = {
  args: { degrees: 150 },
  argTypes: { degrees: { control: { type: 'range', min: 0, max: 360, step: 1 } } },
  render: (args) => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[
        frame({ width: 180, height: 120 }),
        rotation3DEffect(args.degrees, {
          back: (
            <ZStack>
              <Color color="indigo" />
              <Text modifiers={[font('title2'), foregroundStyle('white')]}>Greetings</Text>
            </ZStack>
          ),
        }),
        padding(24),
      ]}
    />
  ),
};
