import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  border,
  fixedSize,
  frame,
  Group,
  HStack,
  padding,
  RoundedRectangle,
  Text,
} from 'quoin';

/** Gives the view its ideal size, whatever is proposed. */
export default { title: 'Modifiers/fixedSize' } satisfies Meta;

export const Basic: StoryObj<{ isFixed: boolean }> = {
  args: { isFixed: true },
  render: (args) => (
    <Text
      modifiers={[args.isFixed && fixedSize(), frame({ width: 100, height: 60 }), border('blue')]}
    >
      Wider than its frame
    </Text>
  ),
};

/** The row takes its ideal height, and both cards fill it. */
export const EqualHeights: StoryObj = {
  render: () => (
    <HStack modifiers={[fixedSize({ vertical: true })]}>
      <Group
        modifiers={[
          padding(),
          frame({ maxWidth: Infinity, maxHeight: Infinity }),
          background('quaternary', { in: <RoundedRectangle cornerRadius={12} /> }),
        ]}
      >
        <Text>Short</Text>
        <Text>Long enough to take several lines</Text>
      </Group>
    </HStack>
  ),
};
