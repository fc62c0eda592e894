import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  ForEach,
  List,
  NavigationStack,
  navigationTitle,
  searchable,
  searchCompletion,
  searchScopes,
  searchSuggestions,
  Text,
} from 'quoin';

export default { title: 'Structure/Search' } satisfies Meta;

const PANTRY = {
  Fruit: ['Apricot', 'Blackberry', 'Cherry', 'Pear', 'Plum'],
  Vegetables: ['Asparagus', 'Beetroot', 'Chard', 'Parsnip', 'Pea'],
};

function Pantry() {
  const [query, setQuery] = useState('');
  const [scope, setScope] = useState<'All' | keyof typeof PANTRY>('All');
  const inScope = scope === 'All' || !query ? Object.values(PANTRY).flat() : PANTRY[scope];
  const found = inScope.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
  return (
    <NavigationStack>
      <List
        modifiers={[
          navigationTitle('Pantry'),
          searchable({ value: query, onChange: setQuery }),
          searchScopes({
            value: scope,
            onChange: setScope,
            options: ['All', 'Fruit', 'Vegetables'],
          }),
          searchSuggestions(
            <ForEach data={found.filter((name) => name !== query).slice(0, 3)}>
              {(name) => <Text modifiers={[searchCompletion(name)]}>{name}</Text>}
            </ForEach>,
          ),
        ]}
      >
        <ForEach data={found}>{(name) => <Text>{name}</Text>}</ForEach>
      </List>
    </NavigationStack>
  );
}

/** At a regular width the field is in the toolbar. Type to see the scopes; the arrows reach the suggestions. */
export const InTheToolbar: StoryObj = {
  render: () => <Pantry />,
  parameters: { host: { width: 720, height: 420 } },
};

export const UnderTheTitle: StoryObj = {
  render: () => <Pantry />,
  parameters: { host: { width: 390, height: 420 } },
};
