import type { Meta, StoryObj } from '@storybook/react-vite';
import { createContext, useContext } from 'react';
import {
  background,
  font,
  foregroundStyle,
  frame,
  Group,
  padding,
  RoundedRectangle,
  testID,
  Text,
  VStack,
  WidthReader,
} from 'quoin';

export default { title: 'Recipes/20 Design scale' } satisfies Meta;

/** The width of the screen that the card was drawn for. */
const DESIGN_WIDTH = 360;

const Scale = createContext(1);

function Card() {
  const scale = useContext(Scale);
  return (
    <VStack
      alignment="leading"
      modifiers={[
        padding(20 * scale),
        frame({ width: 300 * scale, height: 180 * scale, alignment: 'bottomLeading' }),
        foregroundStyle('white'),
        background('indigo', { in: <RoundedRectangle cornerRadius={20 * scale} /> }),
        testID('card'),
      ]}
    >
      <Text modifiers={[font({ size: 28 * scale, weight: 'bold' })]}>Reader’s pass</Text>
      <Text modifiers={[font({ size: 15 * scale })]}>Valid in every branch</Text>
    </VStack>
  );
}

const screen = (
  <WidthReader>
    {(width) => (
      <Scale value={width / DESIGN_WIDTH}>
        <Group modifiers={[frame({ maxWidth: Infinity })]}>
          <Card />
        </Group>
      </Scale>
    )}
  </WidthReader>
);

export const AsDesigned: StoryObj = { render: () => screen };

/** The factor reaches the card through context. */
export const OnASmallScreen: StoryObj = {
  render: () => screen,
  parameters: { host: { width: 180 } },
};
