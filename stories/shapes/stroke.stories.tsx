import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  border,
  Circle,
  fill,
  frame,
  Group,
  HStack,
  inset,
  padding,
  Path,
  RoundedRectangle,
  Shape,
  stroke,
  strokeBorder,
} from 'quoin';

export default { title: 'Modifiers/stroke' } satisfies Meta;

const ZIGZAG = Path.fromSVG('M10 60 L30 20 L50 60 Q60 20 74 24');

export const CapsJoinsAndDashes: StoryObj = {
  render: () => (
    <HStack>
      <Group modifiers={[frame({ width: 84, height: 80 })]}>
        <Shape path={ZIGZAG} modifiers={[stroke('blue', { lineWidth: 12 })]} />
        <Shape
          path={ZIGZAG}
          modifiers={[stroke('indigo', { lineWidth: 12, lineCap: 'square', lineJoin: 'bevel' })]}
        />
        <Shape
          path={ZIGZAG}
          modifiers={[stroke('purple', { lineWidth: 8, lineCap: 'round', dash: [0, 12] })]}
        />
      </Group>
    </HStack>
  ),
};

const CHECK = Path.fromSVG('M14 42 L34 60 L70 20');

/** A stroke with no style is a shape again, so the second stroke runs around the first one's line. */
export const Outlined: StoryObj = {
  render: () => (
    <HStack>
      <Group
        modifiers={[
          fill('yellow'),
          stroke('orange', { lineWidth: 2 }),
          frame({ width: 84, height: 80 }),
        ]}
      >
        <Shape path={CHECK} modifiers={[stroke({ lineWidth: 12 })]} />
        <Shape
          path={CHECK}
          modifiers={[stroke({ lineWidth: 12, lineCap: 'round', lineJoin: 'round' })]}
        />
        <Circle modifiers={[inset(12), stroke({ lineWidth: 14, dash: [16, 6] })]} />
      </Group>
    </HStack>
  ),
};

/** `stroke` lies astride the grey frame, and `strokeBorder` inside it. */
export const Border: StoryObj = {
  render: () => (
    <HStack spacing={24} modifiers={[padding(8)]}>
      <Group modifiers={[frame({ width: 100, height: 70 }), border('gray')]}>
        <RoundedRectangle cornerRadius={20} modifiers={[stroke('green', { lineWidth: 10 })]} />
        <RoundedRectangle
          cornerRadius={20}
          modifiers={[strokeBorder('green', { lineWidth: 10 })]}
        />
      </Group>
    </HStack>
  ),
};
