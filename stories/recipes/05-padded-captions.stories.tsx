import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  font,
  foregroundStyle,
  padding,
  testID,
  Text,
  textBounds,
  VStack,
} from 'quoin';

/** Stacked labels, each on its own snug background. */
export default { title: 'Recipes/05 Padded captions' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack
      alignment="leading"
      spacing={4}
      modifiers={[font('title2'), foregroundStyle('white'), textBounds('capHeight')]}
    >
      {['Set by hand', 'Printed on cotton paper', 'Since 1921'].map((caption) => (
        <Text
          key={caption}
          modifiers={[padding(10), background('indigo'), testID(`${caption} band`)]}
        >
          {caption}
        </Text>
      ))}
    </VStack>
  ),
};
