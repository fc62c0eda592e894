import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  environment,
  fixedSize,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HeightReader,
  HStack,
  RoundedRectangle,
  testID,
  Text,
  VStack,
} from 'quoin';

export default { title: 'Recipes/18 Square badge' } satisfies Meta;

const SIZES = ['xSmall', 'large', 'accessibility2'] as const;

/** The badge reads the height that the text gives the row, and takes it as its width. */
export const AtEverySize: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={16}>
      <ForEach data={SIZES}>
        {(size) => (
          <HStack modifiers={[fixedSize({ vertical: true }), environment('dynamicTypeSize', size)]}>
            <HeightReader>
              {(height) => (
                <RoundedRectangle
                  cornerRadius={height / 4}
                  modifiers={[
                    foregroundStyle('orange'),
                    frame({ width: height }),
                    testID(`badge ${size}`),
                  ]}
                />
              )}
            </HeightReader>
            <VStack alignment="leading" modifiers={[testID(`text ${size}`)]}>
              <Text modifiers={[font('headline')]}>Proofs</Text>
              <Text modifiers={[font('subheadline'), foregroundStyle('secondary')]}>Due today</Text>
            </VStack>
          </HStack>
        )}
      </ForEach>
    </VStack>
  ),
};
