import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Circle,
  compositingGroup,
  cornerRadius,
  foregroundStyle,
  frame,
  HStack,
  Image,
  offset,
  padding,
  shadow,
  ZStack,
} from 'quoin';
import { sunset } from '../support/pictures.js';

/** Gives each shape and text a shadow. */
export default { title: 'Modifiers/shadow' } satisfies Meta;

export const Basic: StoryObj<{ radius: number }> = {
  args: { radius: 8 },
  argTypes: { radius: { control: { type: 'range', min: 0, max: 24, step: 1 } } },
  render: (args) => (
    <Image
      source={sunset}
      alt="Hills at sunset"
      resizable
      modifiers={[
        frame({ width: 180, height: 120 }),
        cornerRadius(16),
        shadow({ color: 'purple', radius: args.radius, y: 6 }),
        padding(24),
      ]}
    />
  ),
};

const discs = (['orange', 'blue'] as const).map((color, index) => (
  <Circle
    key={color}
    modifiers={[
      foregroundStyle(color),
      frame({ width: 72, height: 72 }),
      offset({ x: 44 * index - 22 }),
    ]}
  />
));

/** On the right, `compositingGroup` comes first. */
export const EachOrTogether: StoryObj = {
  render: () => (
    <HStack
      spacing={80}
      modifiers={[padding(24), frame({ maxWidth: Infinity }), background('white')]}
    >
      <ZStack modifiers={[shadow({ color: 'black', radius: 4 })]}>{discs}</ZStack>
      <ZStack modifiers={[compositingGroup(), shadow({ color: 'black', radius: 4 })]}>
        {discs}
      </ZStack>
    </HStack>
  ),
};
