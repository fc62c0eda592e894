import type { Meta, StoryObj } from '@storybook/react-vite';
import { border, ForEach, frame, padding, Text, ViewThatFits, VStack } from 'quoin';

export default { title: 'Views/ViewThatFits', component: ViewThatFits } satisfies Meta<
  typeof ViewThatFits
>;

export const Basic: StoryObj<typeof ViewThatFits> = {
  render: () => (
    <VStack>
      <ForEach data={[300, 180, 80]}>
        {(width) => (
          <ViewThatFits modifiers={[padding(8), frame({ width }), border('separator')]}>
            <Text>12 of 40 photos uploaded</Text>
            <Text>12 of 40 photos</Text>
            <Text>30%</Text>
          </ViewThatFits>
        )}
      </ForEach>
    </VStack>
  ),
};
