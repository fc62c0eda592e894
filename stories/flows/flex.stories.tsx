import type { Meta, StoryObj } from '@storybook/react-vite';
import { Color, Flex, ForEach, frame } from 'quoin';
import { range } from '../support/controls.js';

export default { title: 'Views/Flex', component: Flex } satisfies Meta<typeof Flex>;

const WIDTHS = [120, 60, 90, 150, 70, 100];

export const Basic: StoryObj<typeof Flex> = {
  args: { direction: 'row', wrap: true, gap: 8, justify: 'spaceBetween', align: 'center' },
  argTypes: { gap: range(0, 32) },
  render: (args) => (
    <Flex {...args}>
      <ForEach data={WIDTHS}>
        {(width) => <Color color="teal" modifiers={[frame({ width, height: 20 + width / 5 })]} />}
      </ForEach>
    </Flex>
  ),
};
