import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  containerRelativeFrame,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  RoundedRectangle,
  safeAreaPadding,
  ScrollView,
} from 'quoin';

export default { title: 'Modifiers/containerRelativeFrame' } satisfies Meta;

const COLORS = ['red', 'orange', 'green', 'teal', 'indigo'];

/** Two cards fill the room between the margins, and the next one peeks in. */
export const Carousel: StoryObj = {
  render: () => (
    <ScrollView axes="horizontal" modifiers={[safeAreaPadding({ horizontal: 32 })]}>
      <HStack spacing={12}>
        <ForEach data={COLORS}>
          {(color) => (
            <RoundedRectangle
              cornerRadius={16}
              modifiers={[
                foregroundStyle(color),
                frame({ height: 100 }),
                containerRelativeFrame('horizontal', { count: 2, spacing: 12 }),
              ]}
            />
          )}
        </ForEach>
      </HStack>
    </ScrollView>
  ),
};
