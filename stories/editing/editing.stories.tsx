import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  EditButton,
  ForEach,
  Label,
  List,
  NavigationStack,
  Text,
  accessibilityLabel,
  background,
  colorGradient,
  disabled,
  editMode,
  listSelection,
  listStyle,
  navigationTitle,
  onDelete,
  onMove,
  refreshable,
  scrollContentBackground,
  scrollDismissesKeyboard,
  searchable,
  swipeActions,
  tint,
  toolbar,
  withAnimation,
} from 'quoin';
import { useState } from 'react';
import { Pin, Trash } from 'lucide';

export default {
  title: 'Structure/Editing a list',
  parameters: { host: { width: 360, height: 340 } },
} satisfies Meta;

const CHORES = ['Water the plants', 'Post the parcel', 'Mend the gate', 'Book the ferry'];

function Chores() {
  const [chores, setChores] = useState(CHORES);
  const [isEditing, setIsEditing] = useState(true);
  const move = (from: number, to: number) =>
    setChores(chores.toSpliced(from, 1).toSpliced(to, 0, ...chores.slice(from, from + 1)));
  return (
    <NavigationStack>
      <List
        modifiers={[
          editMode(isEditing),
          navigationTitle('Chores', { displayMode: 'inline' }),
          toolbar({ trailing: <EditButton value={isEditing} onChange={setIsEditing} /> }),
        ]}
      >
        <ForEach
          data={chores}
          modifiers={[onDelete((index) => setChores(chores.toSpliced(index, 1))), onMove(move)]}
        >
          {(chore) => <Text>{chore}</Text>}
        </ForEach>
      </List>
    </NavigationStack>
  );
}

export const DeleteAndMove: StoryObj = { render: () => <Chores /> };

function Checklist() {
  const [chosen, setChosen] = useState(new Set(['Post the parcel']));
  return (
    <List
      modifiers={[
        listSelection({ value: chosen, onChange: setChosen }),
        editMode(true),
        scrollContentBackground('hidden'),
        background(colorGradient('mint')),
      ]}
    >
      <ForEach data={CHORES}>{(chore) => <Text>{chore}</Text>}</ForEach>
    </List>
  );
}

export const Selection: StoryObj = { render: () => <Checklist /> };

const PORTS = [
  'Aberdeen',
  'Bergen',
  'Cádiz',
  'Dover',
  'Esbjerg',
  'Falmouth',
  'Genoa',
  'Hamburg',
  'Izmir',
];

function Ports() {
  const [chosen, setChosen] = useState(new Set<string>());
  const [opened, setOpened] = useState('Ports');
  const selection = listSelection({
    value: chosen,
    onChange: setChosen,
    onPrimaryAction: setOpened,
  });
  const pin = (port: string) => (
    <Button onPress={() => setOpened(`Pinned ${port}`)} modifiers={[tint('orange')]}>
      <Label icon={Pin}>Pin</Label>
    </Button>
  );
  return (
    <NavigationStack>
      <List modifiers={[selection, accessibilityLabel('Ports'), navigationTitle(opened)]}>
        <ForEach data={PORTS} typeSelectEquivalent={(port) => port}>
          {(port) => (
            <Text modifiers={[swipeActions(pin(port)), disabled(port === 'Dover')]}>
              Port of {port}
            </Text>
          )}
        </ForEach>
      </List>
    </NavigationStack>
  );
}

/** Arrows and letters select, Right reaches a row's action, and Enter or a double click opens. */
export const ByKeyboard: StoryObj = { render: () => <Ports /> };

function Searchable() {
  const [chores, setChores] = useState(CHORES);
  const [query, setQuery] = useState('');
  const found = chores.filter((chore) => chore.toLowerCase().includes(query.toLowerCase()));
  const without = (chore: string) => chores.filter((each) => each !== chore);
  const reload = () =>
    new Promise((resolve) => setTimeout(resolve, 1000)).then(() => setChores(CHORES));
  const actionsFor = (chore: string) => (
    <>
      <Button role="destructive" onPress={() => withAnimation(() => setChores(without(chore)))}>
        <Label icon={Trash}>Delete</Label>
      </Button>
      <Button
        onPress={() => withAnimation(() => setChores([chore, ...without(chore)]))}
        modifiers={[tint('orange')]}
      >
        <Label icon={Pin}>Pin</Label>
      </Button>
    </>
  );
  return (
    <List
      modifiers={[
        listStyle('plain'),
        refreshable(reload),
        scrollDismissesKeyboard('immediately'),
        searchable({ value: query, onChange: setQuery }),
      ]}
    >
      <ForEach data={found}>
        {(chore) => <Text modifiers={[swipeActions(actionsFor(chore))]}>{chore}</Text>}
      </ForEach>
    </List>
  );
}

/** Swipe a row, pull the list down, or search it. */
export const SwipeSearchAndRefresh: StoryObj = { render: () => <Searchable /> };
