import { useId, useState } from 'react';
import {
  Button,
  buttonStyle,
  confirmationDialog,
  DatePicker,
  defaultFocus,
  foregroundStyle,
  Form,
  multilineTextAlignment,
  NavigationStack,
  navigationTitle,
  Section,
  TextField,
  toolbar,
} from 'quoin';
import { Caption } from './caption.js';
import { isPlausible, MeasureField, type Measure } from './measure-field.js';
import { useSettings } from './settings.js';
import { TODAY, type Swim } from './swims.js';

type Entry = Pick<Swim, 'place' | 'date' | Measure>;
type Draft = Omit<Entry, Measure> & Record<Measure, number | null>;

// The log's days are those of UTC, and a DatePicker's are the user's.
const toLocal = (day: Date) => new Date(day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate());
const toUTC = (day: Date) => new Date(Date.UTC(day.getFullYear(), day.getMonth(), day.getDate()));
const EARLIEST = new Date(1950, 0, 1);

function toEntry({ place, date, metres, seconds, celsius }: Draft): Entry | undefined {
  const isComplete =
    place.trim() !== '' &&
    isPlausible('metres', metres) &&
    isPlausible('seconds', seconds) &&
    isPlausible('celsius', celsius);
  return isComplete ? { place: place.trim(), date, metres, seconds, celsius } : undefined;
}

function DeleteButton({ onDelete }: { onDelete: () => void }) {
  const [isAsking, setIsAsking] = useState(false);
  const asking = confirmationDialog('Delete this swim?', {
    isPresented: isAsking,
    onDismiss: () => setIsAsking(false),
    actions: (
      <Button role="destructive" onPress={onDelete}>
        Delete
      </Button>
    ),
  });
  return (
    <Button role="destructive" onPress={() => setIsAsking(true)} modifiers={[asking]}>
      Delete Swim
    </Button>
  );
}

interface SwimEditorProps {
  title: string;
  /** Left out for a new swim. */
  swim: Swim | undefined;
  onSave: (entry: Entry) => void;
  onDelete: (swim: Swim) => void;
  onCancel: () => void;
}

export function SwimEditor({ title, swim, onSave, onDelete, onCancel }: SwimEditorProps) {
  const { beach } = useSettings();
  const [draft, setDraft] = useState<Draft>(
    swim ?? { place: beach, date: TODAY, metres: null, seconds: null, celsius: null },
  );
  const [wasRefused, setWasRefused] = useState(false);
  const formId = useId();
  const submit = () => {
    const entry = toEntry(draft);
    if (entry) onSave(entry);
    else setWasRefused(true);
  };
  const measureField = (measure: Measure) => (
    <MeasureField
      measure={measure}
      value={draft[measure]}
      onChange={(value) => setDraft({ ...draft, [measure]: value })}
      isChecked={wasRefused}
    />
  );
  const bar = toolbar({
    leading: <Button onPress={onCancel}>Cancel</Button>,
    trailing: (
      <Button
        type="submit"
        form={formId}
        modifiers={[buttonStyle('borderedProminent'), foregroundStyle('background')]}
      >
        Save
      </Button>
    ),
  });
  return (
    <NavigationStack>
      <Form
        id={formId}
        noValidate
        onSubmit={submit}
        modifiers={[navigationTitle(title, { displayMode: 'inline' }), bar]}
      >
        <Section>
          <TextField
            label="Place"
            leading={<Caption>Place</Caption>}
            prompt="Required"
            value={draft.place}
            onChange={(place) => setDraft({ ...draft, place })}
            validationMessage={wasRefused && !draft.place.trim() ? 'Enter a place.' : undefined}
            modifiers={[multilineTextAlignment('trailing'), defaultFocus()]}
          />

          <DatePicker
            label="Date"
            displayedComponents="date"
            value={toLocal(draft.date)}
            onChange={(date) => setDraft({ ...draft, date: toUTC(date) })}
            min={EARLIEST}
            max={toLocal(TODAY)}
          />
        </Section>
        <Section>
          {measureField('metres')}
          {measureField('seconds')}
          {measureField('celsius')}
        </Section>
        {swim && <DeleteButton onDelete={() => onDelete(swim)} />}
      </Form>
    </NavigationStack>
  );
}
