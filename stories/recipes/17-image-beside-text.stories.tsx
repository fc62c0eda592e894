import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  fixedSize,
  foregroundStyle,
  frame,
  HStack,
  RoundedRectangle,
  testID,
  Text,
  WidthReader,
} from 'quoin';

export default { title: 'Recipes/17 Image beside text' } satisfies Meta;

/** The picture is a quarter of the row wide. The row takes its ideal height, which is the text’s. */
export const Row: StoryObj = {
  parameters: { host: { height: 200 } },
  render: () => (
    <WidthReader modifiers={[fixedSize({ vertical: true }), testID('row')]}>
      {(width) => (
        <HStack spacing={12}>
          <RoundedRectangle
            cornerRadius={10}
            modifiers={[foregroundStyle('teal'), frame({ width: width / 4 }), testID('picture')]}
          />
          <Text>
            A quoin is the wedge that locks a page of type into its frame, ready for the press.
          </Text>
        </HStack>
      )}
    </WidthReader>
  ),
};
