import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  background,
  Button,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  List,
  listStyle,
  onScrollGeometryChange,
  padding,
  RoundedRectangle,
  ScrollView,
  Spacer,
  testID,
  Text,
  VStack,
} from 'quoin';

export default {
  title: 'Recipes/30 Only as tall as needed',
  parameters: { host: { height: 320 } },
} satisfies Meta;

function Notes() {
  const [notes, setNotes] = useState([1, 2, 3]);
  const [edges, setEdges] = useState({ top: 0, bottom: 0 });
  return (
    <VStack modifiers={[frame({ maxHeight: Infinity, alignment: 'top' })]}>
      <HStack>
        <Text modifiers={[foregroundStyle('secondary')]}>
          {Math.round(edges.top)} above, {Math.round(edges.bottom)} below
        </Text>
        <Spacer />
        <Button onPress={() => setNotes([...notes, notes.length + 1])}>Add a note</Button>
      </HStack>
      <ScrollView
        shrinkToFit
        modifiers={[
          onScrollGeometryChange((geometry) => geometry.edgeDistances, setEdges),
          background('secondaryBackground', { in: <RoundedRectangle cornerRadius={12} /> }),
          testID('notes'),
        ]}
      >
        <VStack spacing={0}>
          <ForEach data={notes} modifiers={[frame({ maxWidth: Infinity, height: 50 })]}>
            {(note) => <Text>Note {note}</Text>}
          </ForEach>
        </VStack>
      </ScrollView>
    </VStack>
  );
}

/** The scroll view grows with its notes, and scrolls once it has no more room. */
export const Shrinking: StoryObj = { render: () => <Notes /> };

/** A List that is proposed no height is as tall as its rows. */
export const ListInScrollView: StoryObj = {
  render: () => (
    <ScrollView>
      <Text modifiers={[font('title'), padding()]}>Packing list</Text>
      <List modifiers={[listStyle('plain'), testID('list')]}>
        <ForEach data={['Passport', 'Tickets', 'Charger']}>{(item) => <Text>{item}</Text>}</ForEach>
      </List>
      <Text modifiers={[font('footnote'), foregroundStyle('secondary')]}>3 items</Text>
    </ScrollView>
  ),
};
