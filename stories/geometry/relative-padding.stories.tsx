import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, ForEach, foregroundStyle, frame, HStack, relativePadding } from 'quoin';

export default { title: 'Modifiers/relativePadding' } satisfies Meta;

/** Each disc overlaps its neighbours by a share of its own width. */
export const Overlapping: StoryObj = {
  render: () => (
    <HStack spacing={0} modifiers={[frame({ height: 64 })]}>
      <ForEach data={['red', 'orange', 'green', 'blue']}>
        {(color) => (
          <Circle modifiers={[foregroundStyle(color), relativePadding({ horizontal: -0.15 })]} />
        )}
      </ForEach>
    </HStack>
  ),
};
