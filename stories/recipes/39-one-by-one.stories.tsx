import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Animation,
  blur,
  Button,
  Circle,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  matchedGeometryEffect,
  RoundedRectangle,
  Spacer,
  testID,
  Transition,
  transition,
  VStack,
  withAnimation,
} from 'quoin';

export default { title: 'Recipes/39 One by one' } satisfies Meta;

const COLORS = ['red', 'orange', 'yellow', 'green', 'blue'];

const arrival = Transition.asymmetric({
  insertion: Transition.scale(),
  removal: Transition.modifier({ active: [blur(12)], identity: [blur(0)] }).combined(
    Transition.opacity,
  ),
});

function Circles() {
  const [isShown, setIsShown] = useState(true);
  return (
    <VStack spacing={16}>
      <HStack modifiers={[frame({ width: 252, height: 44, alignment: 'leading' })]}>
        <ForEach data={isShown ? COLORS : []}>
          {(color, index) => (
            <Circle
              modifiers={[
                foregroundStyle(color),
                frame({ width: 44, height: 44 }),
                testID(color),
                transition(arrival.animation(Animation.bouncy().delay(index / 10))),
              ]}
            />
          )}
        </ForEach>
      </HStack>
      <Button onPress={() => setIsShown(!isShown)}>{isShown ? 'Hide' : 'Show'}</Button>
    </VStack>
  );
}

/** Each circle waits a little longer. They grow in, and blur away. */
export const Delays: StoryObj = { render: () => <Circles /> };

function Swap() {
  const [isLarge, setIsLarge] = useState(false);
  const tile = (color: string, side: number) => (
    <RoundedRectangle
      key={color}
      cornerRadius={14}
      modifiers={[
        foregroundStyle(color),
        testID(color),
        matchedGeometryEffect('tile'),
        frame({ width: side, height: side }),
      ]}
    />
  );
  return (
    <VStack spacing={16}>
      <HStack modifiers={[frame({ height: 120 })]}>
        {!isLarge && tile('teal', 50)}
        <Spacer />
        {isLarge && tile('purple', 120)}
      </HStack>
      <Button onPress={() => withAnimation(() => setIsLarge(!isLarge))}>Swap</Button>
    </VStack>
  );
}

/** Two different views: the one that comes takes the geometry of the one that goes. */
export const Matched: StoryObj = { render: () => <Swap /> };
