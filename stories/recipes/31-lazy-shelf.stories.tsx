import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  background,
  font,
  ForEach,
  foregroundStyle,
  frame,
  LazyHStack,
  onAppear,
  onDisappear,
  RoundedRectangle,
  ScrollView,
  Text,
  VStack,
} from 'quoin';

export default {
  title: 'Recipes/31 Lazy shelf',
  parameters: { host: { height: 170 } },
} satisfies Meta;

const VOLUMES = Array.from({ length: 500 }, (_, index) => index + 1);

function Shelf() {
  const [visible, setVisible] = useState<number[]>([]);
  return (
    <VStack>
      <ScrollView axes="horizontal">
        <LazyHStack spacing={10}>
          <ForEach data={VOLUMES}>
            {(volume) => (
              <Text
                modifiers={[
                  font({ size: 28, design: 'serif' }),
                  foregroundStyle('white'),
                  frame({ width: 80, height: 120 }),
                  background(`oklch(0.5 0.12 ${volume * 40})`, {
                    in: <RoundedRectangle cornerRadius={6} />,
                  }),
                  onAppear(() => setVisible((others) => [...others, volume])),
                  onDisappear(() => setVisible((all) => all.filter((each) => each !== volume))),
                ]}
              >
                {volume}
              </Text>
            )}
          </ForEach>
        </LazyHStack>
      </ScrollView>
      <Text>
        Volumes {Math.min(...visible)} to {Math.max(...visible)}
      </Text>
    </VStack>
  );
}

/** Each volume appears as it scrolls into sight, so the first and last that are seen are known. */
export const Volumes: StoryObj = { render: () => <Shelf /> };
