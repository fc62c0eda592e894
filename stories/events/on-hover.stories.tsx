import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, Capsule, onHover, padding, Text } from 'quoin';
import { useState } from 'react';

/** Tells when a mouse or a pen is over a view. */
export default { title: 'Modifiers/onHover' } satisfies Meta;

export const Basic: StoryObj = {
  render: function Basic() {
    const [isOver, setIsOver] = useState(false);
    return (
      <Text
        modifiers={[
          padding(),
          background(isOver ? 'mint' : 'quaternary', { in: <Capsule /> }),
          onHover(setIsOver),
        ]}
      >
        Point at me
      </Text>
    );
  },
};
