import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, disabled, foregroundStyle, HStack, Text } from 'quoin';
import { useState } from 'react';

/** Stops the controls and gestures in a view. */
export default { title: 'Modifiers/disabled' } satisfies Meta;

export const Basic: StoryObj = {
  render: function Basic() {
    const [count, setCount] = useState(0);
    return (
      <HStack spacing={24}>
        <Button
          onPress={() => setCount(count - 1)}
          modifiers={[foregroundStyle('blue'), disabled(count === 0)]}
        >
          Fewer
        </Button>
        <Text>{count} of 3</Text>
        <Button
          onPress={() => setCount(count + 1)}
          modifiers={[foregroundStyle('blue'), disabled(count === 3)]}
        >
          More
        </Button>
      </HStack>
    );
  },
};
