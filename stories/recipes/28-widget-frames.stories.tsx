import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  clipShape,
  font,
  foregroundStyle,
  frame,
  Group,
  HStack,
  Image,
  Label,
  padding,
  RoundedRectangle,
  scaledToFill,
  testID,
  Text,
  VStack,
} from 'quoin';
import { spark, sunset } from '../support/pictures.js';

/** One view, previewed at each of a widget’s sizes. */
export default { title: 'Recipes/28 Widget frames' } satisfies Meta;

const SIZES = {
  small: { width: 158, height: 158 },
  medium: { width: 338, height: 158 },
  large: { width: 338, height: 354 },
};

function Widget() {
  return (
    <VStack
      alignment="leading"
      spacing={2}
      modifiers={[
        padding(),
        frame({ maxWidth: Infinity, maxHeight: Infinity, alignment: 'topLeading' }),
        foregroundStyle('white'),
        background(<Image source={sunset} resizable modifiers={[scaledToFill()]} />),
      ]}
    >
      <Label
        icon={<Image source={spark} alt="Clear" scale={6} renderingMode="template" />}
        modifiers={[font('headline')]}
      >
        Sunset
      </Label>
      <Text modifiers={[font('title2')]}>19:42</Text>
    </VStack>
  );
}

function Preview({ size }: { size: keyof typeof SIZES }) {
  return (
    <Group
      modifiers={[
        frame(SIZES[size]),
        clipShape(<RoundedRectangle cornerRadius={22} />),
        testID(size),
      ]}
    >
      <Widget />
    </Group>
  );
}

export const Sizes: StoryObj = {
  render: () => (
    <HStack alignment="top" spacing={16}>
      <VStack alignment="leading" spacing={38}>
        <Preview size="small" />
        <Preview size="medium" />
      </VStack>
      <Preview size="large" />
    </HStack>
  ),
  parameters: { host: { width: 'fit' } },
};
