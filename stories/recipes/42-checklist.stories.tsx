import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, CircleCheck } from 'lucide';
import { useState } from 'react';
import {
  Button,
  Divider,
  fixedSize,
  font,
  frame,
  HStack,
  Icon,
  padding,
  Text,
  TextEditor,
  VStack,
} from 'quoin';

/** An editor’s ideal height is that of its text, so `fixedSize` is all that it takes. */
export default { title: 'Recipes/42 Checklist' } satisfies Meta;

function Task({ initial, startsDone = false }: { initial: string; startsDone?: boolean }) {
  const [text, setText] = useState(initial);
  const [isDone, setIsDone] = useState(startsDone);
  return (
    <HStack alignment="firstTextBaseline" spacing={10}>
      <Button onPress={() => setIsDone(!isDone)}>
        <Icon
          icon={isDone ? CircleCheck : Circle}
          label={isDone ? 'Mark as open' : 'Mark as done'}
        />
      </Button>
      <TextEditor
        label="Task"
        value={text}
        onChange={setText}
        modifiers={[fixedSize({ vertical: true })]}
      />
    </HStack>
  );
}

export const Checklist: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12} modifiers={[frame({ maxWidth: 310 }), padding()]}>
      <Text modifiers={[font('title2')]}>Before the trip</Text>
      <Task initial="Book the ferry" startsDone />
      <Divider />
      <Task initial="Ask next door to water the tomatoes, and leave them the key to the shed" />
      <Divider />
      <Task initial={'Pack:\nboots, map and flask'} />
    </VStack>
  ),
};
