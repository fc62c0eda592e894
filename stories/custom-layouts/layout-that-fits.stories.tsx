import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  border,
  ForEach,
  foregroundStyle,
  frame,
  hStackLayout,
  LayoutThatFits,
  padding,
  Text,
  VStack,
  vStackLayout,
} from 'quoin';

export default { title: 'Views/LayoutThatFits', component: LayoutThatFits } satisfies Meta<
  typeof LayoutThatFits
>;

export const Basic: StoryObj<typeof LayoutThatFits> = {
  render: () => (
    <VStack>
      <ForEach data={[320, 160]}>
        {(width) => (
          <LayoutThatFits
            layouts={[hStackLayout({ spacing: 24 }), vStackLayout()]}
            modifiers={[padding(8), frame({ width }), border('separator')]}
          >
            <Text>Keep editing</Text>
            <Text modifiers={[foregroundStyle('red')]}>Discard</Text>
          </LayoutThatFits>
        )}
      </ForEach>
    </VStack>
  ),
};
