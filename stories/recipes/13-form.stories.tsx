import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Button,
  Form,
  formStyle,
  LabeledContent,
  labelsHidden,
  Picker,
  testID,
  TextField,
  Toggle,
} from 'quoin';

export default { title: 'Recipes/13 Form' } satisfies Meta;

const BLANK = { name: '', kind: 'Mobile', number: '', isFavourite: false };

function ContactForm() {
  const [contact, setContact] = useState({ ...BLANK, name: 'Amara Okafor' });
  const edit = (change: Partial<typeof BLANK>) => setContact({ ...contact, ...change });
  return (
    <Form modifiers={[formStyle('columns')]}>
      <TextField label="Name" value={contact.name} onChange={(name) => edit({ name })} />
      <LabeledContent label="Telephone">
        <Picker
          label="Kind"
          options={['Mobile', 'Home', 'Work']}
          value={contact.kind}
          onChange={(kind) => edit({ kind })}
          modifiers={[labelsHidden(), testID('kind')]}
        />
        <TextField prompt="Number" value={contact.number} onChange={(number) => edit({ number })} />
      </LabeledContent>
      <Toggle
        label="Favourite"
        value={contact.isFavourite}
        onChange={(isFavourite) => edit({ isFavourite })}
      />
      <Button onPress={() => setContact(BLANK)}>Clear</Button>
    </Form>
  );
}

/** LabeledContent gives a row of your own the same two columns as the others. */
export const Contact: StoryObj = { render: () => <ContactForm /> };
