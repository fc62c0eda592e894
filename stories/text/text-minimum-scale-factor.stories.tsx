import type { Meta, StoryObj } from '@storybook/react-vite';
import { allowsTightening, frame, lineLimit, minimumScaleFactor, Text, VStack } from 'quoin';

/** Lets text shrink before it is truncated. */
export default { title: 'Modifiers/minimumScaleFactor' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[lineLimit(1), minimumScaleFactor(1)]}>
        A quoin is a wedge that locks lines of metal type into their frame.
      </Text>
      <Text modifiers={[lineLimit(1), minimumScaleFactor(0.8)]}>
        A quoin is a wedge that locks lines of metal type into their frame.
      </Text>
      <Text modifiers={[lineLimit(1), minimumScaleFactor(0.5)]}>
        A quoin is a wedge that locks lines of metal type into their frame.
      </Text>
    </VStack>
  ),
};

/** Under `allowsTightening`, the letters first move closer. */
export const Tightening: StoryObj = {
  render: () => (
    <VStack spacing={12} modifiers={[lineLimit(1), frame({ width: 240 })]}>
      <Text>A quoin locks lines of metal type</Text>
      <Text modifiers={[allowsTightening()]}>A quoin locks lines of metal type</Text>
    </VStack>
  ),
};
