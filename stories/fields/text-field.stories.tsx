import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  border,
  disabled,
  Divider,
  frame,
  lineLimit,
  padding,
  SecureField,
  TextEditor,
  TextField,
  textFieldStyle,
  VStack,
  type TextFieldStyle,
} from 'quoin';
import { useState } from 'react';

/** Real inputs, in the font of their surroundings. */
export default { title: 'Controls/TextField' } satisfies Meta;

const column = [frame({ maxWidth: 300 }), padding()];

function Account({ style }: { style: TextFieldStyle }) {
  const [name, setName] = useState('');
  const [password, setPassword] = useState('harbour');
  const [price, setPrice] = useState('24');
  const [note, setNote] = useState('Leave the parcel behind the blue gate if nobody is in.');
  const line = style === 'plain' && <Divider />;
  return (
    <VStack spacing={12} modifiers={[textFieldStyle(style), column]}>
      <TextField label="Name" value={name} onChange={setName} autoComplete="name" />
      {line}
      <SecureField label="Password" value={password} onChange={setPassword} />
      {line}
      <TextField
        label="Price"
        value={price}
        onChange={setPrice}
        inputMode="decimal"
        leading="€"
        showsClearButton
      />
      {line}
      <TextField
        label="Note"
        axis="vertical"
        value={note}
        onChange={setNote}
        modifiers={[lineLimit(4)]}
      />
      {line}
      <TextField label="Country" value="Norway" modifiers={[disabled(true)]} />
    </VStack>
  );
}

export const Plain: StoryObj = { render: () => <Account style="plain" /> };

export const RoundedBorder: StoryObj = { render: () => <Account style="roundedBorder" /> };

function Notes() {
  const [notes, setNotes] = useState('');
  return (
    <TextEditor
      label="Notes"
      prompt="What happened today?"
      value={notes}
      onChange={setNotes}
      insets={12}
      modifiers={[frame({ height: 120 }), border('separator'), column]}
    />
  );
}

/** A TextEditor takes the size that it is offered, and scrolls. */
export const Editor: StoryObj = { render: () => <Notes /> };
