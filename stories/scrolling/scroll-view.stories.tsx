import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  bold,
  Button,
  containerRelativeFrame,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  overlay,
  padding,
  RoundedRectangle,
  scrollClipDisabled,
  scrollIndicators,
  scrollTargetBehavior,
  ScrollView,
  ScrollViewReader,
  Text,
  VStack,
} from 'quoin';
import { range } from '../support/controls.js';

export default {
  title: 'Views/ScrollView',
  component: ScrollView,
  parameters: { host: { height: 240 } },
} satisfies Meta<typeof ScrollView>;

type Story = StoryObj<typeof ScrollView>;

const COLORS = ['red', 'orange', 'yellow', 'green', 'mint', 'teal', 'blue', 'indigo', 'purple'];

const Card = ({ color }: { color: string }) => (
  <RoundedRectangle
    cornerRadius={16}
    modifiers={[
      foregroundStyle(color),
      overlay(<Text modifiers={[font('title3'), bold(), foregroundStyle('black')]}>{color}</Text>),
    ]}
  />
);

export const Basic: Story = {
  args: { axes: 'vertical', shrinkToFit: false },
  render: (args) => (
    <ScrollView {...args}>
      <ForEach data={COLORS} modifiers={[frame({ idealWidth: 480, minHeight: 70 })]}>
        {(color) => <Card color={color} />}
      </ForEach>
    </ScrollView>
  ),
};

/** Every row is laid out at once. Those far out of sight are painted after the first frame. */
export const LongStack: StoryObj<{ rows: number }> = {
  args: { rows: 300 },
  argTypes: { rows: range(0, 2000) },
  render: ({ rows }) => (
    <ScrollView>
      <VStack modifiers={[frame({ maxWidth: Infinity })]}>
        {Array.from({ length: rows }, (_, index) => (
          <Text key={index}>Row {index + 1}</Text>
        ))}
      </VStack>
    </ScrollView>
  ),
};

/** Scrolling comes to rest at whole pages. */
export const Paging: Story = {
  render: () => (
    <ScrollView
      axes="horizontal"
      modifiers={[scrollTargetBehavior('paging'), scrollIndicators('hidden')]}
    >
      <HStack spacing={0}>
        <ForEach data={COLORS} modifiers={[padding(8), containerRelativeFrame('horizontal')]}>
          {(color) => <Card color={color} />}
        </ForEach>
      </HStack>
    </ScrollView>
  ),
};

/** Scrolling comes to rest at a card, and the cards show outside the scroll view's frame. */
export const Carousel: Story = {
  render: () => (
    <ScrollView
      axes="horizontal"
      modifiers={[
        scrollTargetBehavior('viewAligned'),
        scrollClipDisabled(),
        scrollIndicators('hidden'),
        padding(40),
      ]}
    >
      <HStack>
        <ForEach data={COLORS.slice(0, 3)} modifiers={[frame({ width: 102 })]}>
          {(color) => <Card color={color} />}
        </ForEach>
      </HStack>
    </ScrollView>
  ),
};

/** A ScrollViewReader scrolls to the id of any row. */
export const Reader: Story = {
  render: () => (
    <ScrollViewReader>
      {({ scrollTo }) => (
        <VStack>
          <HStack>
            <ForEach
              data={['red', 'mint', 'purple']}
              modifiers={[background('quaternary', { in: <RoundedRectangle cornerRadius={8} /> })]}
            >
              {(color) => (
                <Button onPress={() => scrollTo(color, 'center')}>
                  <Text modifiers={[padding({ horizontal: 12, vertical: 6 })]}>To {color}</Text>
                </Button>
              )}
            </ForEach>
          </HStack>
          <ScrollView>
            <ForEach data={COLORS} modifiers={[frame({ height: 70 })]}>
              {(color) => <Card color={color} />}
            </ForEach>
          </ScrollView>
        </VStack>
      )}
    </ScrollViewReader>
  ),
};
