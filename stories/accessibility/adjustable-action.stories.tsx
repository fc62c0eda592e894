import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  accessibilityAdjustableAction,
  accessibilityLabel,
  accessibilityValue,
  fill,
  frame,
  HStack,
  onTapGesture,
  Rectangle,
} from 'quoin';

/** Makes a drawing a slider to the keyboard and to a screen reader. */
export default { title: 'Controls/accessibilityAdjustableAction' } satisfies Meta;

export const Level: StoryObj = {
  render: function Level() {
    const [level, setLevel] = useState(2);
    const adjust = (direction: string) =>
      setLevel(Math.max(1, Math.min(4, level + (direction === 'increment' ? 1 : -1))));
    return (
      <HStack
        alignment="bottom"
        modifiers={[
          accessibilityLabel('Strength'),
          accessibilityValue(`${level} of 4`),
          accessibilityAdjustableAction(adjust),
        ]}
      >
        {[1, 2, 3, 4].map((bar) => (
          <Rectangle
            key={bar}
            modifiers={[
              fill(bar <= level ? 'tint' : 'fill'),
              frame({ width: 24, height: 14 * bar }),
              onTapGesture(() => setLevel(bar)),
            ]}
          />
        ))}
      </HStack>
    );
  },
};
