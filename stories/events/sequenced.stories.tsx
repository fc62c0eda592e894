import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  background,
  cornerRadius,
  dragGesture,
  frame,
  gesture,
  longPressGesture,
  offset,
  ScrollView,
  sequenced,
  Text,
  VStack,
  withAnimation,
  zIndex,
  type Point,
} from 'quoin';

/** One gesture after another. Hold a tile to move it; without the hold, a finger scrolls. */
export default { title: 'Modifiers/sequenced' } satisfies Meta;

function Tile({ number }: { number: number }) {
  const [shift, setShift] = useState<Point>();
  const drag = dragGesture({
    coordinateSpace: 'global',
    onChanged: ({ translation }) => setShift(translation),
    onEnded: () => withAnimation(() => setShift(undefined)),
  });
  return (
    <Text
      modifiers={[
        frame({ width: 160, height: 56 }),
        background(shift ? 'orange' : 'secondaryFill'),
        cornerRadius(12),
        offset(shift ?? {}),
        zIndex(shift ? 1 : 0),
        gesture(sequenced(longPressGesture(), drag)),
      ]}
    >
      Tile {number}
    </Text>
  );
}

export const HoldAndDrag: StoryObj = {
  parameters: { host: { height: 240 } },
  render: () => (
    <ScrollView>
      <VStack modifiers={[frame({ maxWidth: Infinity })]}>
        {Array.from({ length: 12 }, (_, index) => (
          <Tile key={index} number={index + 1} />
        ))}
      </VStack>
    </ScrollView>
  ),
};
