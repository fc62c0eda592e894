import type { Meta, StoryObj } from '@storybook/react-vite';
import { ForEach, frame, Text, VFlow } from 'quoin';

export default { title: 'Views/VFlow', component: VFlow } satisfies Meta<typeof VFlow>;

const WORDS = 'Ascender Baseline Counter Em Kerning Ligature Pica Quoin Serif Widow'.split(' ');

export const Basic: StoryObj<typeof VFlow> = {
  args: { alignment: 'topLeading', horizontalSpacing: 24, verticalSpacing: 8, justified: false },
  render: (args) => (
    <VFlow {...args} modifiers={[frame({ height: 120 })]}>
      <ForEach data={WORDS}>{(word) => <Text>{word}</Text>}</ForEach>
    </VFlow>
  ),
};
