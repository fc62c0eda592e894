import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Animation,
  animation,
  Button,
  Circle,
  font,
  ForEach,
  foregroundStyle,
  frame,
  Grid,
  GridRow,
  ProgressView,
  Text,
  VStack,
} from 'quoin';
import { useState } from 'react';

export default { title: 'Modifiers/animation' } satisfies Meta;

const CURVES = {
  default: Animation.default,
  linear: Animation.linear({ duration: 0.6 }),
  easeInOut: Animation.easeInOut({ duration: 0.6 }),
  snappy: Animation.snappy(),
  bouncy: Animation.bouncy(),
  delayed: Animation.smooth().delay(0.3),
};

function Race() {
  const [isAcross, setIsAcross] = useState(false);
  const lane = frame({ maxWidth: Infinity, alignment: isAcross ? 'trailing' : 'leading' });
  return (
    <VStack spacing={16}>
      <Grid alignment="leading">
        <ForEach data={Object.entries(CURVES)} id={([name]) => name}>
          {([name, curve]) => (
            <GridRow>
              <Text modifiers={[font('footnote')]}>{name}</Text>
              <Circle
                modifiers={[
                  foregroundStyle('blue'),
                  frame({ width: 22, height: 22 }),
                  lane,
                  animation(curve, isAcross),
                ]}
              />
            </GridRow>
          )}
        </ForEach>
      </Grid>
      <Button onPress={() => setIsAcross(!isAcross)}>Go</Button>
    </VStack>
  );
}

/** Press again while they move: a spring keeps its velocity. */
export const Curves: StoryObj = { render: () => <Race /> };

function Busy() {
  const [isAcross, setIsAcross] = useState(false);
  const moveAndWork = () => {
    setIsAcross(!isAcross);
    setTimeout(() => {
      const end = performance.now() + 500;
      while (performance.now() < end) continue;
    }, 100);
  };
  return (
    <VStack spacing={16}>
      <ProgressView label="Working" />
      <Circle
        modifiers={[
          foregroundStyle('blue'),
          frame({ width: 22, height: 22 }),
          frame({ maxWidth: Infinity, alignment: isAcross ? 'trailing' : 'leading' }),
          animation(Animation.easeInOut({ duration: 1 }), isAcross),
        ]}
      />
      <Button onPress={moveAndWork}>Move, and keep the page busy</Button>
    </VStack>
  );
}

/** The compositor plays both, so neither stops while a script holds the main thread. */
export const WhileBusy: StoryObj = { render: () => <Busy /> };
