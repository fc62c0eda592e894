import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Circle, foregroundStyle, frame, onAppear, onDisappear, Text, VStack } from 'quoin';
import { useState } from 'react';

/** `onAppear` and `onDisappear` call a handler when a view comes and goes. */
export default { title: 'Modifiers/onAppear' } satisfies Meta;

export const Basic: StoryObj = {
  render: function Basic() {
    const [isShown, setShown] = useState(true);
    const [event, setEvent] = useState('');
    return (
      <VStack spacing={12}>
        <Button onPress={() => setShown(!isShown)} modifiers={[foregroundStyle('accent')]}>
          {isShown ? 'Remove' : 'Add'}
        </Button>
        {isShown && (
          <Circle
            modifiers={[
              foregroundStyle('orange'),
              frame({ width: 44, height: 44 }),
              onAppear(() => setEvent('Appeared')),
              onDisappear(() => setEvent('Disappeared')),
            ]}
          />
        )}
        <Text modifiers={[foregroundStyle('secondary')]}>{event}</Text>
      </VStack>
    );
  },
};
