import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Button,
  Circle,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  LazyHStack,
  RoundedRectangle,
  ScrollView,
  ScrollViewReader,
  testID,
  Text,
  VStack,
  withAnimation,
} from 'quoin';

export default {
  title: 'Recipes/33 Bar chart',
  parameters: { host: { height: 240 } },
} satisfies Meta;

const SERIES = [
  { id: 'Printed', color: 'indigo' },
  { id: 'Sold', color: 'mint' },
];
const QUARTERS = [
  { id: 'Q1', counts: [48, 30] },
  { id: 'Q2', counts: [64, 52] },
  { id: 'Q3', counts: [40, 38] },
  { id: 'Q4', counts: [80, 71] },
];

const Bar = ({ count, color }: { count: number; color: string }) => (
  <VStack spacing={2}>
    <Text modifiers={[font('caption'), foregroundStyle('secondary')]}>{count}</Text>
    <RoundedRectangle
      cornerRadius={4}
      modifiers={[foregroundStyle(color), frame({ height: 2 * count }), testID('bar')]}
    />
  </VStack>
);

export const Grouped: StoryObj = {
  render: () => (
    <VStack spacing={12} modifiers={[font('footnote')]}>
      <HStack alignment="bottom" spacing={20}>
        <ForEach data={QUARTERS}>
          {({ id, counts }) => (
            <VStack>
              <HStack alignment="bottom" spacing={3}>
                <ForEach data={SERIES}>
                  {({ color }, index) => <Bar count={counts[index] ?? 0} color={color} />}
                </ForEach>
              </HStack>
              <Text>{id}</Text>
            </VStack>
          )}
        </ForEach>
      </HStack>
      <HStack spacing={16}>
        <ForEach data={SERIES}>
          {({ id, color }) => (
            <HStack spacing={5}>
              <Circle modifiers={[foregroundStyle(color), frame({ width: 9, height: 9 })]} />
              <Text>{id}</Text>
            </HStack>
          )}
        </ForEach>
      </HStack>
    </VStack>
  ),
};

const DAYS = Array.from({ length: 200 }, (_, index) => ({
  id: index + 1,
  count: Math.round(45 + 30 * Math.sin(index / 4)),
}));

function Days() {
  const [chosen, setChosen] = useState(1);
  return (
    <ScrollViewReader>
      {({ scrollTo }) => (
        <VStack>
          <ScrollView axes="horizontal">
            <LazyHStack alignment="bottom" spacing={4}>
              <ForEach data={DAYS} modifiers={[frame({ width: 22 })]}>
                {({ id, count }) => (
                  <VStack spacing={2}>
                    <Bar count={count} color={id === chosen ? 'orange' : 'indigo'} />
                    <Text modifiers={[font('caption2'), testID(`day ${id}`)]}>{id}</Text>
                  </VStack>
                )}
              </ForEach>
            </LazyHStack>
          </ScrollView>
          <HStack spacing={24} modifiers={[foregroundStyle('accent')]}>
            <ForEach data={[1, 100, 200]}>
              {(day) => (
                <Button
                  onPress={() =>
                    withAnimation(() => {
                      setChosen(day);
                      scrollTo(day, 'center');
                    })
                  }
                >
                  Day {day}
                </Button>
              )}
            </ForEach>
          </HStack>
        </VStack>
      )}
    </ScrollViewReader>
  );
}

export const TwoHundredBars: StoryObj = { render: () => <Days /> };
