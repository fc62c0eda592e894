import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ForEach,
  HStack,
  Picker,
  RoundedRectangle,
  ScrollView,
  VStack,
  contentMargins,
  fill,
  frame,
  opacity,
  scaleEffect,
  scrollBounceBehavior,
  scrollPosition,
  scrollTransition,
} from 'quoin';
import { useState } from 'react';
export default { title: 'Modifiers/scrollPosition' } satisfies Meta;

const COLORS = ['red', 'orange', 'green', 'teal', 'blue', 'purple'];

function Shelf() {
  const [color, setColor] = useState('orange');
  return (
    <VStack>
      <ScrollView
        axes="horizontal"
        modifiers={[
          scrollPosition({ value: color, onChange: setColor }),
          contentMargins({ horizontal: 40 }),
          scrollBounceBehavior('basedOnSize'),
        ]}
      >
        <HStack>
          <ForEach data={COLORS}>
            {(each) => (
              <RoundedRectangle
                cornerRadius={20}
                modifiers={[
                  fill(each),
                  frame({ width: 200, height: 120 }),
                  scrollTransition(({ isIdentity }) => [
                    opacity(isIdentity ? 1 : 0.2),
                    scaleEffect(isIdentity ? 1 : 0.8),
                  ]),
                ]}
              />
            )}
          </ForEach>
        </HStack>
      </ScrollView>
      <Picker label="Colour" value={color} onChange={setColor} options={COLORS} />
    </VStack>
  );
}

/** The picker follows the shelf, and the shelf the picker. Cards fade by a `scrollTransition`. */
export const WithMarginsAndTransition: StoryObj = { render: () => <Shelf /> };
