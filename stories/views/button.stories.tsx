import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  background,
  Button,
  Capsule,
  font,
  foregroundStyle,
  HStack,
  padding,
  Spacer,
  Text,
} from 'quoin';

export default { title: 'Views/Button', component: Button } satisfies Meta<typeof Button>;

type Story = StoryObj<typeof Button>;

export const Counter: Story = {
  render: function Counter() {
    const [guests, setGuests] = useState(2);
    return (
      <HStack>
        <Text modifiers={[font('headline')]}>Table for {guests}</Text>
        <Spacer />
        <Button onPress={() => setGuests(guests + 1)} modifiers={[foregroundStyle('accent')]}>
          Add a guest
        </Button>
      </HStack>
    );
  },
};

/** All of the label takes presses, so padding and backgrounds go on the label. */
export const CustomLabel: Story = {
  render: function CustomLabel() {
    const [isFollowing, setFollowing] = useState(false);
    return (
      <Button onPress={() => setFollowing(!isFollowing)}>
        <Text
          modifiers={[
            foregroundStyle('white'),
            padding({ horizontal: 14, vertical: 7 }),
            background('blue', { in: <Capsule /> }),
          ]}
        >
          {isFollowing ? 'Following' : 'Follow'}
        </Text>
      </Button>
    );
  },
};
