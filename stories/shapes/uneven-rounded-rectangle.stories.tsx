import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, foregroundStyle, padding, Text, UnevenRoundedRectangle } from 'quoin';

export default { title: 'Views/UnevenRoundedRectangle' } satisfies Meta;

export const Bubble: StoryObj = {
  render: () => (
    <Text
      modifiers={[
        padding(12),
        foregroundStyle('white'),
        background('blue', {
          in: (
            <UnevenRoundedRectangle
              topLeadingRadius={18}
              topTrailingRadius={18}
              bottomLeadingRadius={18}
              bottomTrailingRadius={4}
            />
          ),
        }),
      ]}
    >
      The proofs are ready
    </Text>
  ),
};
