import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  ColorPicker,
  DatePicker,
  Form,
  NumberField,
  PhotosPicker,
  Picker,
  Section,
  ShareLink,
  datePickerStyle,
  environment,
  fileImporter,
  pickerStyle,
} from 'quoin';
import { useState } from 'react';
export default {
  title: 'Controls/Dates, colours, numbers and files',
  parameters: { host: { width: 380, height: 640 } },
} satisfies Meta;

function Booking() {
  const [date, setDate] = useState(new Date(2030, 2, 14, 9, 41));
  const [color, setColor] = useState('#34c759');
  const [price, setPrice] = useState<number | null>(1249.5);
  const [room, setRoom] = useState('Double');
  const [file, setFile] = useState<File>();
  const [isImporting, setIsImporting] = useState(false);
  const importer = fileImporter({
    isPresented: isImporting,
    onDismiss: () => setIsImporting(false),
    onCompletion: ([first]) => setFile(first),
    allowedContentTypes: ['.pdf'],
  });
  return (
    <Form modifiers={[environment('locale', 'en-GB')]}>
      <Section>
        <DatePicker label="Arrival" value={date} onChange={setDate} displayedComponents="date" />
        <ColorPicker label="Colour" value={color} onChange={setColor} supportsOpacity />
        <NumberField
          label="Price"
          value={price}
          onChange={setPrice}
          format={{ style: 'currency', currency: 'EUR' }}
        />
      </Section>
      <Section header="Room">
        <Picker
          label="Room"
          value={room}
          onChange={setRoom}
          options={['Single', 'Double']}
          modifiers={[pickerStyle('inline')]}
        />
      </Section>
      <Section footer={file?.name}>
        <PhotosPicker onChange={([first]) => setFile(first)}>Add a Photo</PhotosPicker>
        <Button onPress={() => setIsImporting(true)} modifiers={[importer]}>
          Attach a PDF
        </Button>
        <ShareLink item="https://example.com/booking" subject="Our booking" />
      </Section>
    </Form>
  );
}

export const InAForm: StoryObj = { render: () => <Booking /> };

function Calendar() {
  const [date, setDate] = useState(new Date(2030, 2, 14, 9, 41));
  return (
    <Form modifiers={[environment('locale', 'en-GB'), datePickerStyle('graphical')]}>
      <DatePicker label="Arrival" value={date} onChange={setDate} min={new Date(2030, 2, 4)} />
    </Form>
  );
}

/** The arrows go from day to day, and Page Up and Page Down from month to month. */
export const Graphical: StoryObj = {
  parameters: { host: { width: 380, height: 460 } },
  render: () => <Calendar />,
};
