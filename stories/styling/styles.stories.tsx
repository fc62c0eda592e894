import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  angularGradient,
  background,
  border,
  Circle,
  dropShadow,
  ellipticalGradient,
  fill,
  font,
  foregroundStyle,
  frame,
  Group,
  HStack,
  innerShadow,
  linearGradient,
  padding,
  radialGradient,
  RoundedRectangle,
  strokeBorder,
  Text,
  withOpacity,
} from 'quoin';

export default { title: 'Modifiers/Styles' } satisfies Meta;

export const Gradients: StoryObj = {
  render: () => (
    <HStack spacing={16}>
      <Group modifiers={[frame({ width: 80, height: 80 })]}>
        <RoundedRectangle
          cornerRadius={18}
          modifiers={[fill(linearGradient({ colors: ['blue', 'clear'] }))]}
        />
        <Circle
          modifiers={[
            fill(
              radialGradient({
                colors: ['yellow', 'red'],
                center: { x: 0.35, y: 0.3 },
                endRadius: 60,
              }),
            ),
          ]}
        />
        <Circle
          modifiers={[
            strokeBorder(
              angularGradient({ colors: ['mint', 'indigo'], startAngle: -90, endAngle: 180 }),
              { lineWidth: 14 },
            ),
          ]}
        />
      </Group>
      <RoundedRectangle
        cornerRadius={18}
        modifiers={[
          fill(ellipticalGradient({ colors: ['mint', 'indigo'] })),
          frame({ width: 110, height: 56 }),
        ]}
      />
    </HStack>
  ),
};

const SUNSET = linearGradient({
  colors: ['orange', 'pink', 'purple'],
  startPoint: 'leading',
  endPoint: 'trailing',
});

/** A gradient spans the whole Text. */
export const OnText: StoryObj = {
  render: () => (
    <Text
      modifiers={[
        font({ size: 34, weight: 'bold' }),
        foregroundStyle(SUNSET),
        padding(),
        background(withOpacity(SUNSET, 0.12)),
        border(SUNSET, { width: 2 }),
      ]}
    >
      Golden <Text modifiers={[foregroundStyle('primary')]}>half</Text> hour
    </Text>
  ),
};

export const Shadows: StoryObj = {
  render: () => (
    <HStack spacing={20} modifiers={[padding()]}>
      <Group modifiers={[frame({ width: 70, height: 70 })]}>
        <Circle modifiers={[fill(innerShadow('mint', { radius: 4, y: 4 }))]} />
        <Circle
          modifiers={[
            fill(dropShadow(SUNSET, { color: withOpacity('pink', 0.6), radius: 6, y: 4 })),
          ]}
        />
        <Text
          modifiers={[
            font({ size: 54, weight: 'black' }),
            foregroundStyle(innerShadow('yellow', { radius: 2, y: 2 })),
          ]}
        >
          Q
        </Text>
      </Group>
    </HStack>
  ),
};
