import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Button,
  buttonStyle,
  defaultScrollAnchor,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  LazyVStack,
  padding,
  RoundedRectangle,
  ScrollView,
  Text,
  VStack,
  withAnimation,
} from 'quoin';
import { useState } from 'react';

export default { title: 'Modifiers/defaultScrollAnchor' } satisfies Meta;

const LINES = [
  'High tide is at six.',
  'Shall we swim?',
  'Yes! Bring the thermos.',
  'See you there',
];

function Bubble({ index }: { index: number }) {
  const isMine = index % 2 === 0;
  return (
    <Text
      modifiers={[
        foregroundStyle(isMine ? 'white' : 'primary'),
        padding({ horizontal: 14, vertical: 8 }),
        background(isMine ? 'blue' : 'tertiaryFill', {
          in: <RoundedRectangle cornerRadius={18} />,
        }),
        frame({ maxWidth: Infinity, alignment: isMine ? 'trailing' : 'leading' }),
      ]}
    >
      {LINES.at(index % LINES.length)}
    </Text>
  );
}

function Conversation() {
  const [{ first, count }, setShown] = useState({ first: 0, count: 20 });
  const indices = Array.from({ length: count }, (_, index) => first + index);
  return (
    <VStack modifiers={[frame({ width: 300, height: 340 })]}>
      <ScrollView modifiers={[defaultScrollAnchor('bottom')]}>
        <LazyVStack spacing={6}>
          <ForEach data={indices}>{(index) => <Bubble index={index} />}</ForEach>
        </LazyVStack>
      </ScrollView>
      <HStack modifiers={[buttonStyle('bordered')]}>
        <Button onPress={() => setShown({ first: first - 10, count: count + 10 })}>
          Load older
        </Button>
        <Button onPress={() => withAnimation(() => setShown({ first, count: count + 1 }))}>
          Send
        </Button>
      </HStack>
    </VStack>
  );
}

/** It follows new messages until you scroll away, and older ones load without a jump. */
export const Chat: StoryObj = { render: () => <Conversation /> };
