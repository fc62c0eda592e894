import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Animation,
  animation,
  background,
  Button,
  Capsule,
  fixedSize,
  foregroundStyle,
  frame,
  hStackLayout,
  Layout,
  LayoutThatFits,
  padding,
  Text,
  useEnvironment,
  vStackLayout,
  VStack,
  WidthReader,
  withAnimation,
} from 'quoin';

export default { title: 'Recipes/25 Row or column' } satisfies Meta;

type Story = StoryObj<{ width: number }>;

/** It keeps its count, whichever way it is laid out. */
function Tally({ name }: { name: string }) {
  const [count, setCount] = useState(0);
  return (
    <Button onPress={() => setCount(count + 1)}>
      <Text
        modifiers={[
          fixedSize(),
          foregroundStyle('white'),
          padding({ horizontal: 14, vertical: 8 }),
          background('indigo', { in: <Capsule /> }),
        ]}
      >
        {name} {count}
      </Text>
    </Button>
  );
}

const tallies = ['Ayes', 'Noes', 'Absent'].map((name) => <Tally key={name} name={name} />);

const Stack = ({ isRow }: { isRow: boolean }) => (
  <Layout
    layout={isRow ? hStackLayout() : vStackLayout()}
    modifiers={[animation(Animation.snappy(), isRow)]}
  >
    {tallies}
  </Layout>
);

export const ByWidth: Story = {
  args: { width: 340 },
  argTypes: { width: { control: { type: 'range', min: 140, max: 360 } } },
  render: ({ width }) => (
    <WidthReader modifiers={[frame({ width })]}>
      {(room) => <Stack isRow={room > 300} />}
    </WidthReader>
  ),
};

const BySizeClassStack = () => (
  <Stack isRow={useEnvironment('horizontalSizeClass') === 'regular'} />
);

export const BySizeClass: Story = { render: () => <BySizeClassStack /> };

const ByOrientationStack = () => <Stack isRow={useEnvironment('orientation') === 'landscape'} />;

export const ByOrientation: Story = { render: () => <ByOrientationStack /> };

function Fitting() {
  const [isNarrow, setIsNarrow] = useState(false);
  return (
    <VStack spacing={16}>
      <LayoutThatFits
        layouts={[hStackLayout(), vStackLayout()]}
        modifiers={[frame({ width: isNarrow ? 160 : 340 })]}
      >
        {tallies}
      </LayoutThatFits>
      <Button onPress={() => withAnimation(() => setIsNarrow(!isNarrow))}>
        {isNarrow ? 'Widen' : 'Narrow'}
      </Button>
    </VStack>
  );
}

export const ByWhatFits: Story = { render: () => <Fitting /> };
