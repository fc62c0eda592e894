import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  Capsule,
  Color,
  ContainerRelativeShape,
  Group,
  GroupBox,
  HStack,
  LabeledContent,
  RoundedRectangle,
  Text,
  VStack,
  background,
  backgroundStyle,
  brightness,
  buttonStyle,
  colorGradient,
  containerShape,
  colorMultiply,
  contrast,
  cornerRadius,
  fill,
  frame,
  glassEffect,
  grayscale,
  hueRotation,
  material,
  padding,
  saturation,
  shadow,
  withOpacity,
} from 'quoin';
export default { title: 'Look/Materials and colours' } satisfies Meta;

const Stripes = () => (
  <HStack spacing={0}>
    {['red', 'yellow', 'green', 'blue', 'purple', 'orange'].map((color) => (
      <Color key={color} color={color} />
    ))}
  </HStack>
);

export const MaterialsAndGlass: StoryObj = {
  parameters: { blursBackdrop: true },
  render: () => (
    <VStack spacing={14} modifiers={[frame({ width: 360, height: 300 }), background(<Stripes />)]}>
      <Text modifiers={[padding(), background(material('ultraThin'), { in: <Capsule /> })]}>
        An ultra thin material
      </Text>
      <Text
        modifiers={[padding(), background(material()), cornerRadius(12), shadow({ radius: 6 })]}
      >
        Clipped, with a shadow
      </Text>
      <Text modifiers={[padding(), glassEffect()]}>A pane of glass</Text>
      <HStack>
        <Button modifiers={[buttonStyle('glass')]}>Glass</Button>
        <Button modifiers={[buttonStyle('glassProminent')]}>Prominent</Button>
      </HStack>
    </VStack>
  ),
};

export const ColorEffects: StoryObj = {
  render: () => (
    <VStack>
      {Object.entries({
        hueRotation: hueRotation(90),
        saturation: saturation(0.4),
        grayscale: grayscale(1),
        brightness: brightness(0.3),
        contrast: contrast(0.4),
        colorMultiply: colorMultiply('orange'),
      }).map(([name, effect]) => (
        <LabeledContent key={name} label={name}>
          <Group modifiers={[frame({ width: 210, height: 28 }), effect]}>
            <Stripes />
          </Group>
        </LabeledContent>
      ))}
    </VStack>
  ),
};

/** The inner corners share their centres with the outer ones. */
export const ContainerShape: StoryObj = {
  render: () => (
    <VStack
      modifiers={[
        padding(12),
        background(colorGradient('indigo'), { in: <ContainerRelativeShape /> }),
        containerShape(<RoundedRectangle cornerRadius={40} />),
      ]}
    >
      <ContainerRelativeShape
        modifiers={[fill(withOpacity('white', 0.4)), frame({ height: 90 })]}
      />
      <GroupBox
        label="A backgroundStyle"
        modifiers={[backgroundStyle(material('thick')), padding(8)]}
      />
    </VStack>
  ),
};
