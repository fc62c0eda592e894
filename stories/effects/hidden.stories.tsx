import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, foregroundStyle, frame, hidden, HStack } from 'quoin';

/** Keeps the view’s place and state, but it is not painted, tapped or read out. */
export default { title: 'Modifiers/hidden' } satisfies Meta;

export const Basic: StoryObj<{ isHidden: boolean }> = {
  args: { isHidden: true },
  render: (args) => (
    <HStack modifiers={[frame({ height: 44 })]}>
      <Circle modifiers={[foregroundStyle('red')]} />
      <Circle modifiers={[foregroundStyle('yellow'), args.isHidden && hidden()]} />
      <Circle modifiers={[foregroundStyle('green')]} />
    </HStack>
  ),
};
