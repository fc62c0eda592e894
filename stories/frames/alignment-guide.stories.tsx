import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  alignmentGuide,
  Circle,
  font,
  ForEach,
  foregroundStyle,
  frame,
  Group,
  HorizontalAlignment,
  HStack,
  Text,
  VStack,
} from 'quoin';

/** Says where one of the view’s guides lies. */
export default { title: 'Modifiers/alignmentGuide' } satisfies Meta;

const Gutter = HorizontalAlignment.custom((d) => d.guide('leading'));

const CREDITS = [
  ['Type', 'Inter'],
  ['Arranged by', 'Yoga'],
  ['Paper', 'Canvas or DOM'],
] as const;

export const Indent: StoryObj<{ indent: number }> = {
  args: { indent: 20 },
  argTypes: { indent: { control: { type: 'range', min: -40, max: 40 } } },
  render: (args) => (
    <VStack alignment="leading">
      <Text modifiers={[font('headline')]}>Fruit</Text>
      <Group modifiers={[alignmentGuide('leading', () => -args.indent)]}>
        <Text>Apples</Text>
        <Text>Pears</Text>
      </Group>
    </VStack>
  ),
};

/** A shape’s baseline is its bottom edge. This one moves it, to sit beside the first line. */
export const OnTheBaseline: StoryObj = {
  render: () => (
    <HStack alignment="firstTextBaseline">
      <Circle
        modifiers={[
          foregroundStyle('blue'),
          frame({ width: 8, height: 8 }),
          alignmentGuide('firstTextBaseline', (d) => d.height + 1),
        ]}
      />
      <Text>
        A quoin is a wedge that locks lines of metal type into their frame, so that nothing shifts
        on the press.
      </Text>
    </HStack>
  ),
};

/** A custom guide passes out of nested stacks, so it lines up views that are not siblings. */
export const CustomGuide: StoryObj = {
  render: () => (
    <VStack alignment={Gutter} spacing={6}>
      <ForEach data={CREDITS} id={([role]) => role}>
        {([role, name]) => (
          <HStack>
            <Text modifiers={[foregroundStyle('secondary')]}>{role}</Text>
            <Text modifiers={[alignmentGuide(Gutter, (d) => d.guide('leading'))]}>{name}</Text>
          </HStack>
        )}
      </ForEach>
    </VStack>
  ),
};
