import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, Capsule, foregroundStyle, Group, HStack, padding, Text } from 'quoin';

export default { title: 'Views/Group', component: Group } satisfies Meta<typeof Group>;

type Story = StoryObj<typeof Group>;

/** Each text gets a capsule of its own, and the row lays all three out. */
export const Basic: Story = {
  render: () => (
    <HStack>
      <Group
        modifiers={[
          foregroundStyle('white'),
          padding({ horizontal: 14, vertical: 7 }),
          background('indigo', { in: <Capsule /> }),
        ]}
      >
        <Text>Serif</Text>
        <Text>Sans</Text>
        <Text>Mono</Text>
      </Group>
    </HStack>
  ),
};
