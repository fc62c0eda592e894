import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  border,
  Capsule,
  foregroundStyle,
  HStack,
  padding,
  scaledToFrame,
  Text,
  type ViewProps,
} from 'quoin';

export default { title: 'Modifiers/scaledToFrame' } satisfies Meta;

const BOX = { width: 104, height: 104 };

const Tag = ({ modifiers }: ViewProps) => (
  <Text
    modifiers={[
      padding(8),
      foregroundStyle('white'),
      background('indigo', { in: <Capsule /> }),
      modifiers,
      border('gray'),
    ]}
  >
    New
  </Text>
);

/** To fit, to fit without growing, and to a height alone. */
export const Modes: StoryObj = {
  render: () => (
    <HStack spacing={16}>
      <Tag modifiers={[scaledToFrame(BOX)]} />
      <Tag modifiers={[scaledToFrame({ ...BOX, only: 'shrink' })]} />
      <Tag modifiers={[scaledToFrame({ height: 20 })]} />
    </HStack>
  ),
};
