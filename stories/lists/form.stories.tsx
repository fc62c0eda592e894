import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  disabled,
  Form,
  formStyle,
  LabeledContent,
  Picker,
  Section,
  Slider,
  Stepper,
  Text,
  TextField,
  Toggle,
  type FormStyle,
} from 'quoin';
import { useActionState, useState } from 'react';
import { useFormStatus } from 'react-dom';
import { Controller, useForm } from 'react-hook-form';

export default { title: 'Structure/Form', component: Form } satisfies Meta;

function Sounds({ style }: { style: FormStyle }) {
  const [isOn, setIsOn] = useState(true);
  const [volume, setVolume] = useState(0.6);
  const [tone, setTone] = useState('Chime');
  return (
    <Form modifiers={[formStyle(style)]}>
      <Section header="Sounds" footer="Alarms always sound.">
        <Toggle label="Alerts" value={isOn} onChange={setIsOn} />
        <Slider label="Volume" value={volume} onChange={setVolume} />
        <Picker label="Tone" options={['Chime', 'Bell']} value={tone} onChange={setTone} />
        <LabeledContent label="Output">
          <Text>Speaker</Text>
        </LabeledContent>
      </Section>
      <Button onPress={() => setVolume(0.6)}>Reset the volume</Button>
    </Form>
  );
}

export const Grouped: StoryObj = { render: () => <Sounds style="grouped" /> };

/** A row with no label starts where the controls do. */
export const Columns: StoryObj = { render: () => <Sounds style="columns" /> };

function SubmitButton() {
  const { pending } = useFormStatus();
  return (
    <Button type="submit" modifiers={[disabled(pending)]}>
      {pending ? 'Booking…' : 'Book'}
    </Button>
  );
}

function Booking() {
  const [email, setEmail] = useState('');
  const [guests, setGuests] = useState(2);
  const [receipt, book] = useActionState(async (_: string, data: FormData) => {
    await new Promise((resolve) => setTimeout(resolve, 800));
    return `Sent ${JSON.stringify(Object.fromEntries(data))}`;
  }, 'Nothing is sent yet.');
  return (
    <Form action={book}>
      <Section header="A table for tonight" footer={receipt}>
        <TextField
          label="Email"
          name="email"
          type="email"
          required
          value={email}
          onChange={setEmail}
        />
        <Stepper
          label={`Guests: ${guests}`}
          name="guests"
          range={[1, 8]}
          value={guests}
          onChange={setGuests}
        />
      </Section>
      <SubmitButton />
    </Form>
  );
}

/** With an `action` it is a real form, which the browser validates. */
export const Action: StoryObj = { render: () => <Booking /> };

function Profile() {
  const { control, handleSubmit, formState } = useForm({
    defaultValues: { handle: '', isPublic: true },
  });
  const rules = {
    required: 'Choose a handle.',
    pattern: { value: /^\w+$/, message: 'Use only letters, digits and _.' },
  };
  return (
    <Form noValidate onSubmit={handleSubmit(() => undefined)}>
      <Section header="Profile" footer={formState.isSubmitSuccessful ? 'Saved.' : undefined}>
        <Controller
          name="handle"
          control={control}
          rules={rules}
          render={({ field, fieldState }) => (
            <TextField label="Handle" {...field} validationMessage={fieldState.error?.message} />
          )}
        />
        <Controller
          name="isPublic"
          control={control}
          render={({ field }) => <Toggle label="Public" {...field} />}
        />
      </Section>
      <Button type="submit">Save</Button>
    </Form>
  );
}

/** Save with no handle to see the message. */
export const ReactHookForm: StoryObj = { render: () => <Profile /> };
