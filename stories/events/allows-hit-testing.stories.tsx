import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  allowsHitTesting,
  Button,
  Capsule,
  foregroundStyle,
  opacity,
  overlay,
  padding,
  Text,
} from 'quoin';
import { useState } from 'react';

/** Lets pointers through a view. Here they reach the Button under the tint. */
export default { title: 'Modifiers/allowsHitTesting' } satisfies Meta;

export const Basic: StoryObj = {
  render: function Basic() {
    const [presses, setPresses] = useState(0);
    const tint = (
      <Capsule modifiers={[foregroundStyle('blue'), opacity(0.2), allowsHitTesting(false)]} />
    );
    return (
      <Button onPress={() => setPresses(presses + 1)} modifiers={[overlay(tint)]}>
        <Text modifiers={[padding()]}>Presses: {presses}</Text>
      </Button>
    );
  },
};
