// Each control as a newcomer writes it, with plain `useState`. `npm run typecheck` compiles this file.
import { useState, type ReactNode } from 'react';
import * as Q from 'quoin';

enum Size {
  Small,
  Large,
}

const RANGES = ['Week', 'Month'];
const FIXED = ['Week', 'Month'] as const;

export function Pickers() {
  const [range, setRange] = useState('Month');
  const [count, setCount] = useState(2);
  const [isOn, setIsOn] = useState(false);
  const [narrow, setNarrow] = useState<'Week' | 'Month'>('Month');
  const [maybe, setMaybe] = useState<string | null>(null);
  const [unset, setUnset] = useState<string>();
  const [size, setSize] = useState(Size.Small);
  return (
    <>
      <Q.Picker options={['Week', 'Month']} value={range} onChange={setRange} />
      <Q.Picker options={RANGES} value={range} onChange={setRange} />
      <Q.Picker options={FIXED} value={range} onChange={setRange} />
      <Q.Picker options={[{ value: 'w', label: 'Week' }]} value={range} onChange={setRange} />
      <Q.Picker options={[1, 2, 3]} value={count} onChange={setCount} />
      <Q.Picker
        options={[
          { value: true, label: 'On' },
          { value: false, label: 'Off' },
        ]}
        value={isOn}
        onChange={setIsOn}
      />
      <Q.Picker options={['Week', 'Month']} value={narrow} onChange={setNarrow} />
      <Q.Picker options={FIXED} value={narrow} onChange={(next) => setNarrow(next)} />
      <Q.Picker options={['Week', 'Month']} value={maybe} onChange={setMaybe} />
      <Q.Picker
        options={['Week', { value: null, label: 'None' }]}
        value={maybe}
        onChange={setMaybe}
      />
      <Q.Picker options={['Week', 'Month']} value={unset} onChange={setUnset} />
      <Q.Picker
        options={['Week', 'Month']}
        value={unset}
        onChange={(next) => setUnset(next.trim())}
      />
      <Q.Picker options={['Week', 'Month']} value="Week" />
      <Q.Picker options={['Week', 'Month']} value={null} onChange={setNarrow} />
      <Q.Picker
        options={[
          { value: Size.Small, label: 'S' },
          { value: Size.Large, label: 'L' },
        ]}
        value={size}
        onChange={setSize}
      />
      <Q.Picker<string> options={RANGES} value={range} onChange={setRange} />
      {/* @ts-expect-error: the state cannot hold this option. */}
      <Q.Picker options={['Week', 'Year']} value={narrow} onChange={setNarrow} />
      {/* @ts-expect-error: the options are no numbers. */}
      <Q.Picker options={['Week', 'Month']} value={count} onChange={setCount} />
    </>
  );
}

export function Controls() {
  const [isOn, setIsOn] = useState(false);
  const [amount, setAmount] = useState(0.5);
  const [text, setText] = useState('');
  const [date, setDate] = useState(new Date());
  const [color, setColor] = useState('#ff0000');
  const [number, setNumber] = useState<number | null>(1);
  const [files, setFiles] = useState<File[]>([]);
  return (
    <Q.Form
      modifiers={[
        Q.searchable({ value: text, onChange: setText }),
        Q.focused(isOn, setIsOn),
        Q.onHover(setIsOn),
      ]}
    >
      <Q.Toggle value={isOn} onChange={setIsOn} />
      <Q.Slider value={amount} onChange={setAmount} range={[0, 10]} onEditingChanged={setIsOn} />
      <Q.Stepper value={amount} onChange={setAmount} range={[0, 10]} />
      <Q.TextField value={text} onChange={setText} isFocused={isOn} onFocusChange={setIsOn} />
      <Q.SecureField value={text} onChange={setText} />
      <Q.TextEditor value={text} onChange={setText} />
      <Q.NumberField value={number} onChange={setNumber} />
      <Q.NumberField value={amount} onChange={(next) => setAmount(next ?? 0)} />
      {/* @ts-expect-error: an empty field gives null, which this state cannot hold. */}
      <Q.NumberField value={amount} onChange={setAmount} />
      <Q.DatePicker value={date} onChange={setDate} />
      <Q.ColorPicker value={color} onChange={setColor} />
      <Q.DisclosureGroup label="More" isExpanded={isOn} onExpandedChange={setIsOn} />
      <Q.PhotosPicker onChange={setFiles}>{files.length}</Q.PhotosPicker>
    </Q.Form>
  );
}

export function Selections() {
  const [tab, setTab] = useState('home');
  const [page, setPage] = useState(0);
  const [one, setOne] = useState('a');
  const [maybe, setMaybe] = useState<number | null>(null);
  const [unset, setUnset] = useState<string>();
  const [many, setMany] = useState(new Set<string>());
  const [some, setSome] = useState(new Set([1]));
  const [path, setPath] = useState<string[]>([]);
  const [steps, setSteps] = useState([1]);
  const [isEditing, setIsEditing] = useState(false);
  const [point, setPoint] = useState<Q.Point | null>(null);
  return (
    <>
      <Q.TabView value={tab} onChange={setTab}>
        <Q.Tab value="home" label="Home" />
      </Q.TabView>
      <Q.TabView value={page} onChange={setPage} />
      <Q.List modifiers={[Q.listSelection({ value: one, onChange: setOne })]} />
      <Q.List modifiers={[Q.listSelection({ value: maybe, onChange: setMaybe })]} />
      <Q.List modifiers={[Q.listSelection({ value: unset, onChange: setUnset })]} />
      <Q.List
        modifiers={[
          Q.listSelection({ value: many, onChange: setMany }),
          Q.editMode(isEditing),
          Q.onHover(setIsEditing),
        ]}
      />
      <Q.List
        modifiers={[
          Q.listSelection({ value: some, onChange: setSome }),
          Q.onContinuousHover(setPoint),
        ]}
      />
      <Q.ScrollView modifiers={[Q.scrollPosition({ value: maybe, onChange: setMaybe })]} />
      <Q.ScrollView modifiers={[Q.scrollPosition({ value: one, onChange: setOne })]} />
      <Q.ScrollView modifiers={[Q.scrollPosition({ value: unset, onChange: setUnset })]} />
      <Q.NavigationStack
        path={path}
        onPathChange={setPath}
        destination={(name) => <Q.Text>{name.trim()}</Q.Text>}
      />
      <Q.NavigationStack
        path={steps}
        onPathChange={setSteps}
        destination={(step) => <Q.Text>{step + (point?.x ?? 0)}</Q.Text>}
      />
    </>
  );
}

const card = Q.viewModifier(({ content, radius }: { content: ReactNode; radius: number }) => (
  <Q.Group modifiers={[Q.cornerRadius(radius)]}>{content}</Q.Group>
));
const plain = Q.viewModifier(({ content }) => content);
const optional = Q.viewModifier(({ content }: Q.ViewModifierProps & { isOn?: boolean }) => content);

export const MODIFIERS: Q.Modifiers = [
  card({ radius: 12 }),
  plain(),
  optional(),
  optional({ isOn: true }),
  // @ts-expect-error: the radius is required.
  card(),
  // @ts-expect-error: it is a number.
  card({ radius: '12' }),
  Q.systemColors({ accent: 'orange', background: { light: '#fff', dark: '#000' } }),
  // @ts-expect-error: there is no such system colour.
  Q.systemColors({ backgrund: 'red' }),
  Q.pickerStyle(({ options }) => options.map(({ label }) => label)),
  Q.textFieldStyle(({ field, isFocused }) => isFocused && field),
];
