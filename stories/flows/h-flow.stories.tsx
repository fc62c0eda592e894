import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, Capsule, ForEach, HFlow, padding, Text } from 'quoin';
import { alignments, spacings } from '../support/controls.js';

export default { title: 'Views/HFlow', component: HFlow } satisfies Meta<typeof HFlow>;

const WORDS = 'Ascender Baseline Counter Em Kerning Ligature Pica Quoin Serif Widow'.split(' ');

export const Basic: StoryObj<typeof HFlow> = {
  args: { alignment: 'center', horizontalSpacing: 8, verticalSpacing: 8, justified: false },
  argTypes: { alignment: alignments, ...spacings },
  render: (args) => (
    <HFlow {...args}>
      <ForEach data={WORDS}>
        {(word) => (
          <Text
            modifiers={[
              padding({ horizontal: 12, vertical: 6 }),
              background('quaternary', { in: <Capsule /> }),
            ]}
          >
            {word}
          </Text>
        )}
      </ForEach>
    </HFlow>
  ),
};
