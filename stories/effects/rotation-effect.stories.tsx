import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  border,
  font,
  foregroundStyle,
  HStack,
  padding,
  rotationEffect,
  Text,
} from 'quoin';

/** Turns the view. The border marks its place in the layout. */
export default { title: 'Modifiers/rotationEffect' } satisfies Meta;

export const Basic: StoryObj<{ degrees: number }> = {
  args: { degrees: -15 },
  argTypes: { degrees: { control: { type: 'range', min: -180, max: 180, step: 1 } } },
  render: (args) => (
    <Text
      modifiers={[
        font('headline'),
        foregroundStyle('white'),
        padding(12),
        background('blue'),
        rotationEffect(args.degrees),
        border('gray'),
        padding(),
      ]}
    >
      Sold out
    </Text>
  ),
};

export const OnTheBaseline: StoryObj = {
  render: () => (
    <HStack alignment="firstTextBaseline" modifiers={[font('title'), padding(24)]}>
      <Text>Sales are</Text>
      <Text
        modifiers={[
          foregroundStyle('green'),
          rotationEffect(-20, { anchor: 'leadingFirstTextBaseline' }),
        ]}
      >
        going up
      </Text>
    </HStack>
  ),
};
