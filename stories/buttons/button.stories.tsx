import type { Meta, StoryObj } from '@storybook/react-vite';
import { Trash2 } from 'lucide';
import {
  Animation,
  animation,
  background,
  Button,
  buttonStyle,
  disabled,
  font,
  foregroundStyle,
  frame,
  Group,
  HStack,
  Label,
  padding,
  RoundedRectangle,
  scaleEffect,
  Spacer,
  Text,
  tint,
  VStack,
  type ButtonStyleProps,
} from 'quoin';
import { useState } from 'react';

export default { title: 'Controls/Button', component: Button } satisfies Meta<typeof Button>;

export const Counter: StoryObj = {
  render: function Counter() {
    const [guests, setGuests] = useState(2);
    return (
      <HStack>
        <Text modifiers={[font('headline')]}>Table for {guests}</Text>
        <Spacer />
        <Button onPress={() => setGuests(guests + 1)}>Add a guest</Button>
      </HStack>
    );
  },
};

export const Styles: StoryObj = {
  render: () => (
    <VStack spacing={16}>
      {(['plain', 'borderless', 'bordered', 'borderedProminent'] as const).map((style) => (
        <HStack key={style} spacing={16} modifiers={[buttonStyle(style)]}>
          <Button>Save</Button>
          <Button role="destructive">
            <Label icon={Trash2}>Delete</Label>
          </Button>
          <Button modifiers={[disabled()]}>Share</Button>
        </HStack>
      ))}
      <Button modifiers={[buttonStyle('borderedProminent'), tint('indigo')]}>
        <Text modifiers={[frame({ maxWidth: Infinity, minHeight: 36 })]}>Continue</Text>
      </Button>
    </VStack>
  ),
};

const Tile = ({ label, isPressed }: ButtonStyleProps) => (
  <Group
    modifiers={[
      font('headline'),
      foregroundStyle('onTint'),
      padding({ horizontal: 28, vertical: 16 }),
      background('purple', { in: <RoundedRectangle cornerRadius={14} /> }),
      scaleEffect(isPressed ? 0.94 : 1),
      animation(Animation.snappy({ duration: 0.2 }), isPressed),
    ]}
  >
    {label}
  </Group>
);

/** A style is a component. All that it draws takes presses. */
export const CustomStyle: StoryObj = {
  render: () => <Button modifiers={[buttonStyle(Tile)]}>Hold me</Button>,
};
