import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Button,
  Capsule,
  ForEach,
  frame,
  padding,
  Text,
  Transition,
  transition,
  VStack,
  withAnimation,
} from 'quoin';
import { useState } from 'react';

export default { title: 'Modifiers/transition' } satisfies Meta;

const TRANSITIONS = {
  opacity: Transition.opacity,
  scale: Transition.scale(),
  slide: Transition.slide.combined(Transition.opacity),
  move: Transition.move('top').combined(Transition.opacity),
  offset: Transition.offset({ x: 40, y: 20 }).combined(Transition.opacity),
};

function Comings() {
  const [isShown, setIsShown] = useState(true);
  return (
    <VStack modifiers={[frame({ height: 260, alignment: 'top' })]}>
      <Button onPress={() => withAnimation(() => setIsShown(!isShown))}>
        {isShown ? 'Remove' : 'Insert'}
      </Button>
      <ForEach data={isShown ? Object.entries(TRANSITIONS) : []} id={([name]) => name}>
        {([name, value]) => (
          <Text
            modifiers={[
              frame({ width: 120 }),
              padding(8),
              background('quaternary', { in: <Capsule /> }),
              transition(value),
            ]}
          >
            {name}
          </Text>
        )}
      </ForEach>
    </VStack>
  );
}

export const All: StoryObj = { render: () => <Comings /> };
