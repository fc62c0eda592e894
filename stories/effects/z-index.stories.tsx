import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, foregroundStyle, frame, HStack, zIndex } from 'quoin';

/** Paints the view in front of siblings with a lower index. */
export default { title: 'Modifiers/zIndex' } satisfies Meta;

export const Basic: StoryObj<{ index: number }> = {
  args: { index: 1 },
  argTypes: { index: { control: { type: 'range', min: -1, max: 1 } } },
  render: (args) => (
    <HStack spacing={-24} modifiers={[frame({ height: 72 })]}>
      <Circle modifiers={[foregroundStyle('teal')]} />
      <Circle modifiers={[foregroundStyle('orange'), zIndex(args.index)]} />
      <Circle modifiers={[foregroundStyle('indigo')]} />
    </HStack>
  ),
};
