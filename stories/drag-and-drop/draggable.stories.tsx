import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  accessibilityLabel,
  background,
  draggable,
  dropDestination,
  font,
  ForEach,
  frame,
  HStack,
  LazyVGrid,
  List,
  listSelection,
  listStyle,
  padding,
  RoundedRectangle,
  ScrollView,
  Text,
  transferType,
  VStack,
  withOpacity,
} from 'quoin';

export default {
  title: 'Structure/draggable',
  parameters: { host: { width: 440, height: 340 } },
} satisfies Meta;

const TILE = transferType<number>('tile');
const TASK = transferType<string>('task');
const HUES = ['red', 'orange', 'green', 'teal', 'blue', 'purple', 'pink'] as const;
const CARD = { in: <RoundedRectangle cornerRadius={14} /> };

const inserting = <Item,>(all: readonly Item[], items: readonly Item[], index: number) =>
  all.filter((each) => !items.includes(each)).toSpliced(index, 0, ...items);

function TileGrid() {
  const [tiles, setTiles] = useState(Array.from({ length: 200 }, (_, index) => index + 1));
  const onInsert = (dropped: number[], index: number) => setTiles(inserting(tiles, dropped, index));
  return (
    <ScrollView>
      <LazyVGrid columns={[{ size: 'adaptive', minimum: 90 }]} spacing={8} modifiers={[padding(8)]}>
        <ForEach data={tiles} modifiers={[dropDestination(TILE, { onInsert })]}>
          {(tile) => (
            <Text
              modifiers={[
                font('title2'),
                frame({ maxWidth: Infinity, minHeight: 72 }),
                background(withOpacity(HUES[tile % HUES.length] ?? 'gray', 0.25), CARD),
                draggable(TILE, tile),
              ]}
            >
              {tile}
            </Text>
          )}
        </ForEach>
      </LazyVGrid>
    </ScrollView>
  );
}

/** Drag a tile, or press Enter on it and use the arrows. The others make way, and Escape puts all back. */
export const Tiles: StoryObj = { render: () => <TileGrid /> };

interface PileProps {
  name: string;
  tasks: string[];
  onInsert: (tasks: string[], index: number) => void;
}

function Pile({ name, tasks, onInsert }: PileProps) {
  const [value, onChange] = useState(new Set<string>());
  const onDrop = (dropped: string[]) => onInsert(dropped, tasks.length);
  return (
    <VStack spacing={0}>
      <Text modifiers={[font('headline'), padding(8)]}>{name}</Text>
      <List
        modifiers={[
          listStyle('plain'),
          listSelection({ value, onChange }),
          accessibilityLabel(name),
          dropDestination(TASK, { onDrop, label: name }),
        ]}
      >
        <ForEach data={tasks} modifiers={[dropDestination(TASK, { onInsert })]}>
          {(task) => <Text modifiers={[draggable(TASK, task)]}>{task}</Text>}
        </ForEach>
      </List>
    </VStack>
  );
}

function Board() {
  const [piles, setPiles] = useState([['Sand', 'Prime', 'Paint', 'Varnish'], ['Measure']]);
  const moveTo = (goal: number) => (tasks: string[], index: number) =>
    setPiles(
      piles.map((pile, at) =>
        at === goal ? inserting(pile, tasks, index) : pile.filter((task) => !tasks.includes(task)),
      ),
    );
  return (
    <HStack alignment="top">
      {['To do', 'Done'].map((name, at) => (
        <Pile key={name} name={name} tasks={piles[at] ?? []} onInsert={moveTo(at)} />
      ))}
    </HStack>
  );
}

/** Selected rows go together. In a row, the right arrow reaches the button that starts a drag. */
export const BetweenLists: StoryObj = { render: () => <Board /> };

function DropZone() {
  const [names, setNames] = useState<string[]>([]);
  const [isTargeted, setIsTargeted] = useState(false);
  return (
    <Text
      modifiers={[
        frame({ width: 300, height: 120 }),
        background(withOpacity('tint', isTargeted ? 0.3 : 0.1), CARD),
        dropDestination('files', {
          isTargeted: setIsTargeted,
          onDrop: (files) => setNames(files.map(({ name }) => name)),
        }),
        dropDestination('text', { isTargeted: setIsTargeted, onDrop: setNames }),
      ]}
    >
      {names.join(', ') || 'Drop files or text here'}
    </Text>
  );
}

export const FromOutside: StoryObj = {
  parameters: { host: { width: 320, height: 140 } },
  render: () => <DropZone />,
};
