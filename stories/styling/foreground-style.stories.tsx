import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, foregroundStyle, frame, HStack, Text } from 'quoin';
import { colors } from '../support/controls.js';

/** Sets what the text and shapes inside are filled with. */
export default { title: 'Modifiers/foregroundStyle' } satisfies Meta;

export const Inherited: StoryObj<{ style: string }> = {
  args: { style: 'green' },
  argTypes: { style: colors },
  render: (args) => (
    <HStack modifiers={[foregroundStyle(args.style)]}>
      <Circle modifiers={[frame({ width: 10, height: 10 })]} />
      <Text>Online</Text>
      <Text modifiers={[foregroundStyle('secondary')]}>since 9:41</Text>
    </HStack>
  ),
};
