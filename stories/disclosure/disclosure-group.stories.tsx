import type { Meta, StoryObj } from '@storybook/react-vite';
import { DisclosureGroup, List, Text } from 'quoin';
import { useState } from 'react';
export default {
  title: 'Structure/DisclosureGroup',
  component: DisclosureGroup,
  parameters: { host: { width: 360, height: 320 } },
} satisfies Meta;

function Shopping() {
  const [isExpanded, setIsExpanded] = useState(true);
  return (
    <List>
      <DisclosureGroup label="Fruit" isExpanded={isExpanded} onExpandedChange={setIsExpanded}>
        <Text>Pears</Text>
        <Text>Quinces</Text>
      </DisclosureGroup>
      <DisclosureGroup label="Bread">
        <Text>Rye</Text>
      </DisclosureGroup>
    </List>
  );
}

export const InAList: StoryObj = { render: () => <Shopping /> };
