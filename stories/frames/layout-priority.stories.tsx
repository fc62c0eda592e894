import type { Meta, StoryObj } from '@storybook/react-vite';
import { foregroundStyle, HStack, layoutPriority, lineLimit, Text } from 'quoin';

/** A stack offers its room to the views of higher priority first. */
export default { title: 'Modifiers/layoutPriority' } satisfies Meta;

export const Basic: StoryObj<{ priority: number }> = {
  args: { priority: 1 },
  argTypes: { priority: { control: { type: 'range', min: -1, max: 1 } } },
  render: (args) => (
    <HStack modifiers={[lineLimit(1)]}>
      <Text modifiers={[layoutPriority(args.priority)]}>Quarterly report, final draft</Text>
      <Text modifiers={[foregroundStyle('secondary')]}>Shared with the design team</Text>
    </HStack>
  ),
};
