import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Divider,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  onScrollGeometryChange,
  onScrollPhaseChange,
  padding,
  ScrollView,
  Spacer,
  Text,
  VStack,
} from 'quoin';

export default { title: 'Recipes/29 Offset', parameters: { host: { height: 320 } } } satisfies Meta;

const CHAPTERS = Array.from({ length: 30 }, (_, index) => `Chapter ${index + 1}`);

function Contents() {
  const [collapse, setCollapse] = useState(0);
  const [stops, setStops] = useState(0);
  return (
    <VStack spacing={0}>
      <HStack modifiers={[frame({ height: 56 })]}>
        <Text modifiers={[font({ size: 34 - 17 * collapse, weight: 'bold' })]}>Contents</Text>
        <Spacer />
        <Text modifiers={[foregroundStyle('secondary')]}>Stops: {stops}</Text>
      </HStack>
      <Divider />
      <ScrollView
        modifiers={[
          // Past 100 points the value no longer changes, so React no longer renders.
          onScrollGeometryChange(
            ({ contentOffset }) => Math.min(contentOffset.y / 100, 1),
            setCollapse,
          ),
          onScrollPhaseChange((phase) => phase === 'idle' && setStops(stops + 1)),
        ]}
      >
        <ForEach
          data={CHAPTERS}
          modifiers={[padding({ top: 10 }), frame({ maxWidth: Infinity, alignment: 'leading' })]}
        >
          {(chapter) => <Text>{chapter}</Text>}
        </ForEach>
      </ScrollView>
    </VStack>
  );
}

/** The header shrinks with the offset, and the counter counts the ends of scrolling. */
export const Header: StoryObj = { render: () => <Contents /> };
