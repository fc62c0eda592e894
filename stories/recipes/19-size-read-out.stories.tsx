import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Button,
  buttonStyle,
  Color,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  onGeometryChange,
  onPreferenceChange,
  overlay,
  preference,
  preferenceKey,
  ScrollView,
  testID,
  Text,
  VStack,
  type Size,
} from 'quoin';

export default { title: 'Recipes/19 Size read-out' } satisfies Meta;

function Copy({ size }: { size: Size | undefined }) {
  return (
    <Color
      color="teal"
      modifiers={[
        frame({ ...size }),
        testID('copy'),
        overlay(
          <Text modifiers={[foregroundStyle('white')]}>
            {size?.width.toFixed()} × {size?.height.toFixed()}
          </Text>,
        ),
      ]}
    />
  );
}

/** The state is set before anything is painted, so the copy is right in the first frame. */
export const CopiedSize: StoryObj = {
  render: function CopiedSize() {
    const [size, setSize] = useState<Size>();
    return (
      <VStack>
        <Text modifiers={[font('title'), onGeometryChange((proxy) => proxy.size, setSize)]}>
          Measure me
        </Text>
        <Copy size={size} />
      </VStack>
    );
  },
};

/** The same from inside a ScrollView. */
export const FromAScrollView: StoryObj = {
  render: function FromAScrollView() {
    const [size, setSize] = useState<Size>();
    return (
      <VStack>
        <ScrollView modifiers={[frame({ height: 60 })]}>
          <Text modifiers={[font('title'), onGeometryChange((proxy) => proxy.size, setSize)]}>
            Measure me
          </Text>
        </ScrollView>
        <Copy size={size} />
      </VStack>
    );
  },
};

/** One definition serves values of any type. */
const firstOf = <Value,>(name: string) =>
  preferenceKey<Value | undefined>({
    name,
    defaultValue: undefined,
    reduce: (value, next) => value ?? next,
  });

const Title = firstOf<string>('Title');
const Unread = firstOf<number>('Unread');

const TABS = [
  { id: 'Inbox', unread: 4 },
  { id: 'Archive', unread: 0 },
];

function Tabs() {
  const [chosen, setChosen] = useState('Inbox');
  return (
    <HStack spacing={24}>
      <ForEach data={TABS}>
        {({ id, unread }) => (
          <Button
            onPress={() => setChosen(id)}
            modifiers={[
              buttonStyle(id === chosen ? 'borderless' : 'plain'),
              id === chosen && [preference(Title, id), preference(Unread, unread)],
            ]}
          >
            {id}
          </Button>
        )}
      </ForEach>
    </HStack>
  );
}

/** The chosen tab reports itself to a view that knows nothing of the tabs’ state. */
export const Selection: StoryObj = {
  render: function Selection() {
    const [title, setTitle] = useState<string>();
    const [unread, setUnread] = useState<number>();
    return (
      <VStack
        spacing={12}
        modifiers={[onPreferenceChange(Title, setTitle), onPreferenceChange(Unread, setUnread)]}
      >
        <Text modifiers={[font('title2')]}>
          {title}: {unread} unread
        </Text>
        <Tabs />
      </VStack>
    );
  },
};
