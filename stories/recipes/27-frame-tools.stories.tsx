import type { Meta, StoryObj } from '@storybook/react-vite';
import { Camera, Sun } from 'lucide';
import { useState } from 'react';
import {
  background,
  border,
  Circle,
  clipShape,
  Color,
  compositingGroup,
  environment,
  font,
  foregroundStyle,
  frame,
  GeometryReader,
  Group,
  HStack,
  Image,
  Label,
  padding,
  position,
  relativePadding,
  rotationEffect,
  scaledToFill,
  scaledToFrame,
  shadow,
  Spacer,
  testID,
  Text,
  TextField,
  textFieldStyle,
  useEnvironment,
  VStack,
  zIndex,
} from 'quoin';
import { sunset } from '../support/pictures.js';

/** Small ways of fitting a view to its frame. */
export default { title: 'Recipes/27 Frame tools' } satisfies Meta;

/** The padding is a tenth of the disc’s size, whatever that is. */
export const RelativePadding: StoryObj = {
  render: () => (
    <HStack>
      {[60, 120].map((side) => (
        <Circle
          key={side}
          modifiers={[
            foregroundStyle('teal'),
            testID('disc'),
            relativePadding(0.1),
            frame({ width: side, height: side }),
            background('quaternary'),
          ]}
        />
      ))}
    </HStack>
  ),
};

/** The label is laid out at its own size, and then scaled like a picture. */
export const ScaledView: StoryObj = {
  render: () => (
    <Label
      icon={Sun}
      modifiers={[
        testID('label'),
        scaledToFrame({ width: 240, height: 80 }),
        testID('frame'),
        border('gray'),
      ]}
    >
      Sunny
    </Label>
  ),
};

/** A frame with no height takes no room, and `zIndex` lifts the picture over what follows. */
export const OverlappingImage: StoryObj = {
  render: () => (
    <VStack spacing={0}>
      <Color color="indigo" modifiers={[frame({ height: 80 }), testID('above')]} />
      <Image
        source={sunset}
        alt="Hills at sunset"
        resizable
        modifiers={[
          scaledToFill(),
          frame({ width: 88, height: 88 }),
          clipShape(<Circle />),
          compositingGroup(),
          shadow({ radius: 6, y: 2 }),
          testID('portrait'),
          frame({ height: 0 }),
          zIndex(1),
        ]}
      />
      <Text
        modifiers={[
          font('headline'),
          padding({ top: 56, bottom: 16 }),
          frame({ maxWidth: Infinity }),
          background('quaternary'),
          testID('below'),
        ]}
      >
        Evening walks
      </Text>
    </VStack>
  ),
};

/** In landscape, the content is laid out with its sides swapped, and turned to fill the same frame. */
function Turning() {
  const isTurned = useEnvironment('orientation') === 'landscape';
  return (
    <GeometryReader>
      {({ size: { width, height } }) => (
        <Label
          icon={Camera}
          modifiers={[
            frame(isTurned ? { width: height, height: width } : { width, height }),
            foregroundStyle('white'),
            background('indigo'),
            testID('content'),
            rotationEffect(isTurned ? 90 : 0),
            position({ x: width / 2, y: height / 2 }),
          ]}
        >
          This way up
        </Label>
      )}
    </GeometryReader>
  );
}

export const TurnsWithTheDevice: StoryObj<{ orientation: 'portrait' | 'landscape' }> = {
  args: { orientation: 'landscape' },
  argTypes: { orientation: { control: 'inline-radio', options: ['portrait', 'landscape'] } },
  render: (args) => (
    <Group
      modifiers={[environment('orientation', args.orientation), frame({ width: 160, height: 240 })]}
    >
      <Turning />
    </Group>
  ),
};

function Composer() {
  const [message, setMessage] = useState('');
  return (
    <VStack modifiers={[padding(), frame({ minHeight: 200 })]}>
      <Text modifiers={[font('headline')]}>Saturday’s walk</Text>
      <Spacer />
      <TextField
        label="Message"
        value={message}
        onChange={setMessage}
        modifiers={[textFieldStyle('roundedBorder')]}
      />
    </VStack>
  );
}

/** In a Host with a height, the keyboard is outside the safe area, so the field needs no code to avoid it. */
export const AboveTheKeyboard: StoryObj = { render: () => <Composer /> };
