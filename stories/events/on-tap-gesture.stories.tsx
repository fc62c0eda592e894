import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Circle,
  foregroundStyle,
  frame,
  onTapGesture,
  overlay,
  position,
  RoundedRectangle,
  Text,
} from 'quoin';
import { useState } from 'react';

/** Calls a handler with the point that was tapped. For the keyboard’s sake, prefer a Button. */
export default { title: 'Modifiers/onTapGesture' } satisfies Meta;

export const Basic: StoryObj = {
  render: function Basic() {
    const [point, setPoint] = useState({ x: 60, y: 40 });
    return (
      <Text
        modifiers={[
          foregroundStyle('secondary'),
          frame({ maxWidth: Infinity, height: 140 }),
          background('quaternary', { in: <RoundedRectangle cornerRadius={12} /> }),
          overlay(
            <Circle
              modifiers={[
                foregroundStyle('red'),
                frame({ width: 16, height: 16 }),
                position(point),
              ]}
            />,
          ),
          onTapGesture(setPoint),
        ]}
      >
        Tap anywhere
      </Text>
    );
  },
};
