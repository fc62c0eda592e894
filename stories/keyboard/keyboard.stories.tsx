import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  RoundedRectangle,
  Text,
  TextField,
  VStack,
  accessibilityHeading,
  accessibilityRemoveTraits,
  background,
  defaultFocus,
  focusable,
  focused,
  font,
  frame,
  keyboardShortcut,
  onKeyPress,
} from 'quoin';
import { useState } from 'react';
export default { title: 'Controls/Keyboard and focus' } satisfies Meta;

function Dial() {
  const [count, setCount] = useState(0);
  const [isFocused, setIsFocused] = useState(false);
  const [isNaming, setIsNaming] = useState(false);
  const [name, setName] = useState('');
  const turn = ({ key }: KeyboardEvent) => {
    if (key !== 'ArrowUp' && key !== 'ArrowDown') return 'ignored';
    setCount(count + (key === 'ArrowUp' ? 1 : -1));
    return 'handled';
  };
  return (
    <VStack spacing={14}>
      <Text
        modifiers={[
          font('largeTitle'),
          frame({ width: 120, height: 80 }),
          background(isFocused ? 'fill' : 'tertiaryFill', {
            in: <RoundedRectangle cornerRadius={16} />,
          }),
          focusable(),
          onKeyPress(turn),
          focused(isFocused, setIsFocused),
        ]}
      >
        {count}
      </Text>
      <Button onPress={() => setIsFocused(true)} modifiers={[keyboardShortcut('j')]}>
        Focus the Dial (Ctrl or Command, and J)
      </Button>
      {isNaming ? (
        <TextField label="Name" value={name} onChange={setName} modifiers={[defaultFocus()]} />
      ) : (
        <Button onPress={() => setIsNaming(true)}>Name It</Button>
      )}
      <Text modifiers={[accessibilityHeading(2), accessibilityRemoveTraits('isHeader')]}>
        The arrow keys turn it.
      </Text>
    </VStack>
  );
}

export const Shortcuts: StoryObj = { render: () => <Dial /> };
