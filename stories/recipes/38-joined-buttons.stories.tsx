import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bell, Bookmark, Heart } from 'lucide';
import { useState } from 'react';
import {
  background,
  Button,
  Circle,
  compositingGroup,
  foregroundStyle,
  frame,
  HStack,
  Icon,
  opacity,
  padding,
  testID,
  Text,
  VStack,
} from 'quoin';

/** The shapes are opaque, and fade as one picture, so no seam shows where they overlap. */
export default { title: 'Recipes/38 Joined buttons' } satisfies Meta;

const joined = (
  <HStack spacing={-16} modifiers={[foregroundStyle('blue'), compositingGroup(), opacity(0.25)]}>
    <Circle />
    <Circle />
    <Circle />
  </HStack>
);

function Actions() {
  const [last, setLast] = useState('Nothing yet');
  const actions = [
    ['Like', Heart],
    ['Remind', Bell],
    ['Keep', Bookmark],
  ] as const;
  return (
    <VStack>
      <HStack spacing={0} modifiers={[padding(8), background(joined), testID('buttons')]}>
        {actions.map(([name, icon]) => (
          <Button key={name} onPress={() => setLast(name)}>
            <Icon icon={icon} label={name} modifiers={[frame({ width: 48, height: 48 })]} />
          </Button>
        ))}
      </HStack>
      <Text modifiers={[foregroundStyle('secondary')]}>{last}</Text>
    </VStack>
  );
}

export const Joined: StoryObj = { render: () => <Actions /> };
