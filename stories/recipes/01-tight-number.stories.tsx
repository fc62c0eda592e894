import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  font,
  frame,
  lineLimit,
  minimumScaleFactor,
  testID,
  Text,
  textBounds,
  VStack,
} from 'quoin';

/** A number’s box is its cap height, also after it shrinks, so a label sits directly on it. */
export default { title: 'Recipes/01 Tight number' } satisfies Meta;

export const Basic: StoryObj<{ width: number }> = {
  args: { width: 320 },
  argTypes: { width: { control: { type: 'range', min: 80, max: 320 } } },
  render: ({ width }) => (
    <VStack spacing={0} modifiers={[textBounds('capHeight'), frame({ width })]}>
      <Text modifiers={[font('title'), testID('label')]}>Week</Text>
      <Text
        modifiers={[font({ size: 200 }), lineLimit(1), minimumScaleFactor(0.1), testID('number')]}
      >
        44
      </Text>
    </VStack>
  ),
};

/** Start too large, and let the number shrink into the height. */
export const FillsAHeight: StoryObj = {
  render: () => (
    <Text
      modifiers={[
        font({ size: 400 }),
        textBounds('capHeight'),
        lineLimit(1),
        minimumScaleFactor(0.1),
        testID('number'),
        frame({ height: 100 }),
      ]}
    >
      44
    </Text>
  ),
};
