import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Animation,
  background,
  Button,
  Capsule,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  matchedGeometryEffect,
  padding,
  scrollIndicators,
  ScrollView,
  ScrollViewReader,
  testID,
  Text,
  withAnimation,
} from 'quoin';

export default { title: 'Recipes/32 Sliding tabs' } satisfies Meta;

const TOPICS = ['All', 'Architecture', 'Food', 'Photography', 'Travel', 'Typography', 'Zoology'];

function Tabs({ mark }: { mark: 'underline' | 'capsule' }) {
  const [chosen, setChosen] = useState('All');
  const look =
    mark === 'capsule'
      ? foregroundStyle('quaternary')
      : [
          foregroundStyle('accent'),
          frame({ height: 3 }),
          frame({ maxHeight: Infinity, alignment: 'bottom' }),
        ];
  // One mark lies behind the row, and takes the frame of whichever tab is chosen.
  const marker = (
    <Capsule
      modifiers={[testID('mark'), look, matchedGeometryEffect(chosen, { isSource: false })]}
    />
  );
  return (
    <ScrollViewReader>
      {({ scrollTo }) => (
        <ScrollView axes="horizontal" modifiers={[scrollIndicators('hidden')]}>
          <HStack spacing={0} modifiers={[background(marker)]}>
            <ForEach data={TOPICS}>
              {(topic) => (
                <Button
                  modifiers={[matchedGeometryEffect(topic)]}
                  onPress={() =>
                    withAnimation(Animation.snappy(), () => {
                      setChosen(topic);
                      scrollTo(topic);
                    })
                  }
                >
                  <Text
                    modifiers={[
                      foregroundStyle(topic === chosen ? 'primary' : 'secondary'),
                      padding({ horizontal: 14, vertical: 10 }),
                    ]}
                  >
                    {topic}
                  </Text>
                </Button>
              )}
            </ForEach>
          </HStack>
        </ScrollView>
      )}
    </ScrollViewReader>
  );
}

/** The mark slides and resizes to the chosen tab, and that tab scrolls fully into view. */
export const Underline: StoryObj = { render: () => <Tabs mark="underline" /> };

export const Pill: StoryObj = { render: () => <Tabs mark="capsule" /> };
