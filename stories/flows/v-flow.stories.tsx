import type { Meta, StoryObj } from '@storybook/react-vite';
import { ForEach, frame, Text, VFlow } from 'quoin';
import { alignments, spacings } from '../support/controls.js';

export default { title: 'Views/VFlow', component: VFlow } satisfies Meta<typeof VFlow>;

const WORDS = 'Ascender Baseline Counter Em Kerning Ligature Pica Quoin Serif Widow'.split(' ');

export const Basic: StoryObj<typeof VFlow> = {
  args: { alignment: 'topLeading', horizontalSpacing: 24, verticalSpacing: 8, justified: false },
  argTypes: { alignment: alignments, ...spacings },
  render: (args) => (
    <VFlow {...args} modifiers={[frame({ height: 120 })]}>
      <ForEach data={WORDS}>{(word) => <Text>{word}</Text>}</ForEach>
    </VFlow>
  ),
};
