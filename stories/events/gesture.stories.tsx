import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Animation,
  background,
  Button,
  Circle,
  dragGesture,
  exclusively,
  foregroundStyle,
  frame,
  gesture,
  highPriorityGesture,
  magnifyGesture,
  offset,
  padding,
  rotateGesture,
  rotationEffect,
  RoundedRectangle,
  scaleEffect,
  simultaneousGesture,
  simultaneously,
  tapGesture,
  Text,
  VStack,
  withAnimation,
} from 'quoin';
import { useState } from 'react';

/** Gives a view a tap, a long press, a drag, a pinch or a turn, alone or composed. */
export default { title: 'Modifiers/gesture' } satisfies Meta;

const card = [padding(), background('quaternary', { in: <RoundedRectangle cornerRadius={12} /> })];

/** The circle springs back when it is let go. */
export const Drag: StoryObj = {
  render: function Drag() {
    const [shift, setShift] = useState({ x: 0, y: 0 });
    const drag = dragGesture({
      onChanged: ({ translation }) => setShift(translation),
      onEnded: () => withAnimation(Animation.bouncy(), () => setShift({ x: 0, y: 0 })),
    });
    return (
      <Circle
        modifiers={[
          foregroundStyle('blue'),
          frame({ width: 64, height: 64 }),
          offset(shift),
          gesture(drag),
          frame({ height: 160 }),
        ]}
      />
    );
  },
};

/** Use two fingers, or the wheel with Control held. */
export const PinchAndTurn: StoryObj = {
  render: function PinchAndTurn() {
    const [scale, setScale] = useState(1);
    const [angle, setAngle] = useState(0);
    const both = simultaneously(
      magnifyGesture({
        onChanged: ({ magnification }) => setScale(magnification),
        onEnded: () => withAnimation(() => setScale(1)),
      }),
      rotateGesture({
        onChanged: ({ rotation }) => setAngle(rotation),
        onEnded: () => withAnimation(() => setAngle(0)),
      }),
    );
    return (
      <RoundedRectangle
        cornerRadius={24}
        modifiers={[
          foregroundStyle('orange'),
          frame({ width: 160, height: 160 }),
          scaleEffect(scale),
          rotationEffect(angle),
          gesture(both),
        ]}
      />
    );
  },
};

export const SingleOrDouble: StoryObj = {
  render: function SingleOrDouble() {
    const [text, setText] = useState('Tap once or twice');
    const taps = exclusively(
      tapGesture({ count: 2, onEnded: () => setText('That was twice') }),
      tapGesture({ onEnded: () => setText('That was once') }),
    );
    return <Text modifiers={[card, gesture(taps)]}>{text}</Text>;
  },
};

/** Each Button has a tap around it, which comes after it, before it or beside it. */
export const Precedence: StoryObj = {
  render: function Precedence() {
    const [presses, setPresses] = useState(0);
    const [taps, setTaps] = useState(0);
    const tap = tapGesture({ onEnded: () => setTaps(taps + 1) });
    return (
      <VStack>
        {Object.entries({ gesture, highPriorityGesture, simultaneousGesture }).map(
          ([name, attach]) => (
            <Button key={name} onPress={() => setPresses(presses + 1)} modifiers={[attach(tap)]}>
              <Text modifiers={[frame({ width: 200 }), card]}>{name}</Text>
            </Button>
          ),
        )}
        <Text modifiers={[foregroundStyle('secondary')]}>
          Presses: {presses}, taps: {taps}
        </Text>
      </VStack>
    );
  },
};
