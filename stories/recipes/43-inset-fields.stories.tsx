import type { Meta, StoryObj } from '@storybook/react-vite';
import { Search } from 'lucide';
import { useState } from 'react';
import {
  background,
  Capsule,
  foregroundStyle,
  frame,
  Icon,
  padding,
  RoundedRectangle,
  TextEditor,
  TextField,
  VStack,
} from 'quoin';

/** Insets belong to the field, so a click in them places the caret. */
export default { title: 'Recipes/43 Inset fields' } satisfies Meta;

function Journal() {
  const [query, setQuery] = useState('Harbour');
  const [entry, setEntry] = useState('We reached the harbour at noon, with the tide against us.');
  return (
    <VStack spacing={16} modifiers={[frame({ maxWidth: 320 }), padding()]}>
      <TextField
        label="Search"
        value={query}
        onChange={setQuery}
        insets={{ horizontal: 14, vertical: 11 }}
        leading={<Icon icon={Search} modifiers={[foregroundStyle('secondary')]} />}
        showsClearButton
        modifiers={[background('tertiaryFill', { in: <Capsule /> })]}
      />
      <TextEditor
        label="Entry"
        value={entry}
        onChange={setEntry}
        insets={{ horizontal: 48, vertical: 32 }}
        modifiers={[
          frame({ height: 160 }),
          background('secondaryBackground', { in: <RoundedRectangle cornerRadius={22} /> }),
        ]}
      />
    </VStack>
  );
}

export const InsetFields: StoryObj = { render: () => <Journal /> };
