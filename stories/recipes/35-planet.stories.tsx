import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Animation,
  Button,
  clipShape,
  fill,
  frame,
  HStack,
  Path,
  Rectangle,
  Shape,
  testID,
  Text,
  VStack,
  withAnimation,
  withOpacity,
  ZStack,
  type Modifiers,
} from 'quoin';

export default { title: 'Recipes/35 Planet' } satisfies Meta;

/** A disc whose centre and radius are fractions of the rectangle's width. */
const Disc = (props: { x: number; y: number; radius: number; modifiers?: Modifiers }) => (
  <Shape
    modifiers={props.modifiers}
    path={({ width }) => {
      const center = { x: props.x * width, y: props.y * width };
      return new Path().addArc({
        center,
        radius: props.radius * width,
        startAngle: 0,
        endAngle: 360,
      });
    }}
  />
);

/** Each part is a function of the same rectangle, so nothing has to be measured. */
const Planet = ({ size }: { size: number }) => (
  <ZStack modifiers={[frame({ width: size, height: size }), testID('planet')]}>
    <Disc x={0.5} y={0.5} radius={0.5} modifiers={[fill(withOpacity('cyan', 0.3))]} />
    <ZStack modifiers={[clipShape(<Disc x={0.5} y={0.5} radius={0.42} />)]}>
      <Rectangle modifiers={[fill('indigo')]} />
      <Disc x={0.36} y={0.38} radius={0.44} modifiers={[fill('cyan')]} />
    </ZStack>
  </ZStack>
);

function Resizable() {
  const [isLarge, setLarge] = useState(false);
  return (
    <VStack>
      <HStack modifiers={[frame({ width: 200, height: 200 })]}>
        <Planet size={isLarge ? 200 : 100} />
      </HStack>
      <Button
        onPress={() => withAnimation(Animation.linear({ duration: 1 }), () => setLarge(!isLarge))}
      >
        <Text>Resize</Text>
      </Button>
    </VStack>
  );
}

export const InStep: StoryObj = { render: () => <Resizable /> };
