import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  background,
  Button,
  buttonStyle,
  font,
  foregroundStyle,
  frame,
  HStack,
  matchedTransitionSource,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  navigationTransition,
  padding,
  RoundedRectangle,
  sheet,
  Text,
  useDismiss,
  VStack,
  type ViewProps,
} from 'quoin';

export default {
  title: 'Navigation/Zoom',
  parameters: { host: { width: 390, height: 520 } },
} satisfies Meta;

const COLORS = { Indigo: '#3634a3', Moss: '#2d6a2f', Brick: '#a3341f' };
type Name = keyof typeof COLORS;
const NAMES = Object.keys(COLORS) as Name[];

const Swatch = ({ name, height, modifiers }: ViewProps & { name: Name; height: number }) => (
  <Text
    modifiers={[
      font('headline'),
      foregroundStyle('white'),
      frame({ maxWidth: Infinity, height }),
      background(COLORS[name], { in: <RoundedRectangle cornerRadius={16} /> }),
      modifiers,
    ]}
  >
    {name}
  </Text>
);

const Detail = ({ name }: { name: Name }) => (
  <VStack
    spacing={16}
    modifiers={[padding(), navigationTitle(name), navigationTransition('zoom', { sourceID: name })]}
  >
    <Swatch name={name} height={260} />
    <Button onPress={useDismiss()}>Close</Button>
  </VStack>
);

/** A page grows from its tile, and shrinks back into it. */
export const ToAPage: StoryObj = {
  render: () => (
    <NavigationStack destination={(name: Name) => <Detail name={name} />}>
      <HStack modifiers={[buttonStyle('plain'), padding(), navigationTitle('Paints')]}>
        {NAMES.map((name) => (
          <NavigationLink key={name} value={name} modifiers={[matchedTransitionSource(name)]}>
            <Swatch name={name} height={110} />
          </NavigationLink>
        ))}
      </HStack>
    </NavigationStack>
  ),
};

function Tiles() {
  const [item, setItem] = useState<Name>();
  const presenting = sheet((name: Name) => <Detail name={name} />, {
    item,
    onDismiss: () => setItem(undefined),
    label: 'Paint',
  });
  return (
    <HStack modifiers={[buttonStyle('plain'), padding(), presenting]}>
      {NAMES.map((name) => (
        <Button
          key={name}
          onPress={() => setItem(name)}
          modifiers={[matchedTransitionSource(name)]}
        >
          <Swatch name={name} height={110} />
        </Button>
      ))}
    </HStack>
  );
}

export const ToASheet: StoryObj = { render: () => <Tiles /> };
