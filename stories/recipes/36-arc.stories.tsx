import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Circle,
  font,
  frame,
  inset,
  onTapGesture,
  rotationEffect,
  stroke,
  testID,
  Text,
  trim,
  ZStack,
} from 'quoin';

export default { title: 'Recipes/36 Arc' } satisfies Meta;

function Dial() {
  const [taps, setTaps] = useState(0);
  return (
    <ZStack modifiers={[frame({ width: 200, height: 200 }), testID('dial')]}>
      <Text modifiers={[font('title')]}>Taps: {taps}</Text>
      <Circle
        modifiers={[
          inset(14),
          trim({ to: 0.75 }),
          stroke(taps % 2 === 0 ? 'orange' : 'teal', { lineWidth: 28, lineCap: 'round' }),
          rotationEffect(135),
          onTapGesture(() => setTaps(taps + 1)),
        ]}
      />
    </ZStack>
  );
}

/** Only the line takes taps: not the middle, the gap at the bottom or the corners. */
export const Stroke: StoryObj = { render: () => <Dial /> };
