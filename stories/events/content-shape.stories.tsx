import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  border,
  contentShape,
  HStack,
  onTapGesture,
  padding,
  Rectangle,
  Spacer,
  Text,
} from 'quoin';
import { useState } from 'react';

/** Sets the area in which a view is hit. Here the space between the texts takes taps too. */
export default { title: 'Modifiers/contentShape' } satisfies Meta;

export const Basic: StoryObj = {
  render: function Basic() {
    const [taps, setTaps] = useState(0);
    return (
      <HStack
        modifiers={[
          padding(),
          border('quaternary'),
          contentShape(<Rectangle />),
          onTapGesture(() => setTaps(taps + 1)),
        ]}
      >
        <Text>Taps</Text>
        <Spacer />
        <Text>{taps}</Text>
      </HStack>
    );
  },
};
