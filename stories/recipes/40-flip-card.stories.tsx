import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  accessibilityAddTraits,
  Animation,
  background,
  dragGesture,
  font,
  foregroundStyle,
  frame,
  gesture,
  onTapGesture,
  padding,
  rotation3DEffect,
  RoundedRectangle,
  Text,
  withAnimation,
} from 'quoin';

export default { title: 'Recipes/40 Flip card' } satisfies Meta;

const side = (color: string) => [
  font({ size: 30, design: 'serif' }),
  foregroundStyle('white'),
  frame({ width: 240, height: 150 }),
  background(color, { in: <RoundedRectangle cornerRadius={20} /> }),
];

function Card() {
  const [angle, setAngle] = useState(0);
  const turn = (by: number) => withAnimation(Animation.spring(), () => setAngle(angle + by));
  const swipe = dragGesture({
    axis: 'horizontal',
    onEnded: ({ translation }) => turn(180 * Math.sign(translation.x)),
  });
  return (
    <Text
      modifiers={[
        side('indigo'),
        rotation3DEffect(angle, {
          axis: { x: 0, y: 1, z: 0 },
          back: <Text modifiers={[side('pink')]}>a wedge</Text>,
        }),
        onTapGesture(() => turn(180)),
        gesture(swipe),
        accessibilityAddTraits('isButton'),
        padding(),
      ]}
    >
      quoin
    </Text>
  );
}

/** A tap turns the card over, and a swipe turns it the way that the finger went. */
export const TwoSides: StoryObj = { render: () => <Card /> };
