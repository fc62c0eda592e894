import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Capsule,
  foregroundStyle,
  onLongPressGesture,
  padding,
  scaleEffect,
  Text,
  withAnimation,
} from 'quoin';
import { useState } from 'react';

/** Calls a handler once a view has been held down for long enough. */
export default { title: 'Modifiers/onLongPressGesture' } satisfies Meta;

export const Basic: StoryObj = {
  render: function Basic() {
    const [isHeld, setIsHeld] = useState(false);
    const [isLocked, setIsLocked] = useState(true);
    const hold = onLongPressGesture(() => setIsLocked(!isLocked), {
      onPressingChanged: (isPressing) => withAnimation(() => setIsHeld(isPressing)),
    });
    return (
      <Text
        modifiers={[
          foregroundStyle('white'),
          padding(),
          background(isLocked ? 'indigo' : 'green', { in: <Capsule /> }),
          scaleEffect(isHeld ? 0.9 : 1),
          hold,
        ]}
      >
        Hold to {isLocked ? 'unlock' : 'lock'}
      </Text>
    );
  },
};
