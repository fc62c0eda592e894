import type { Meta, StoryObj } from '@storybook/react-vite';
import { File, Folder } from 'lucide';
import { useState } from 'react';
import { accessibilityLabel, Label, List, listSelection, listStyle, OutlineGroup } from 'quoin';

export default {
  title: 'Structure/OutlineGroup',
  parameters: { host: { width: 360, height: 420 } },
} satisfies Meta;

interface Entry {
  id: string;
  children?: Entry[];
}

const FILES: Entry[] = [
  {
    id: 'Recipes',
    children: [
      { id: 'Soups', children: [{ id: 'Laksa' }, { id: 'Borscht' }] },
      { id: 'Shopping list' },
    ],
  },
  { id: 'Archive', children: Array.from({ length: 100_000 }, (_, n) => ({ id: `Note ${n + 1}` })) },
  { id: 'Read me' },
];

function Files() {
  const [expanded, setExpanded] = useState(new Set(['Recipes', 'Soups']));
  const [selected, setSelected] = useState(new Set(['Laksa']));
  return (
    <List
      modifiers={[
        listStyle('plain'),
        listSelection({ value: selected, onChange: setSelected }),
        accessibilityLabel('Files'),
      ]}
    >
      <OutlineGroup
        data={FILES}
        childrenOf={(entry) => entry.children}
        expanded={expanded}
        onExpandedChange={setExpanded}
      >
        {({ id, children }) => <Label icon={children ? Folder : File}>{id}</Label>}
      </OutlineGroup>
    </List>
  );
}

/** Right opens a folder and goes into it, and Left comes back. The archive holds 100,000 notes. */
export const InAList: StoryObj = { render: () => <Files /> };
