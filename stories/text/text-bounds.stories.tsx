import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, font, Text, textBounds, VStack } from 'quoin';

/** Trims a text’s frame. */
export default { title: 'Modifiers/textBounds' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[font('largeTitle'), textBounds('line'), background('quaternary')]}>
        Typography
      </Text>
      <Text modifiers={[font('largeTitle'), textBounds('capHeight'), background('quaternary')]}>
        Typography
      </Text>
      <Text modifiers={[font('largeTitle'), textBounds('ink'), background('quaternary')]}>
        Typography
      </Text>
    </VStack>
  ),
};
