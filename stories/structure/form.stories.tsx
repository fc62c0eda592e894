import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Button,
  Form,
  formStyle,
  LabeledContent,
  Picker,
  Section,
  Slider,
  Text,
  Toggle,
  type FormStyle,
} from 'quoin';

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
