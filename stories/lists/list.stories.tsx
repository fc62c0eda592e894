import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bell, Moon, Wifi } from 'lucide';
import {
  Button,
  ForEach,
  foregroundStyle,
  frame,
  Label,
  LabeledContent,
  List,
  listRowBackground,
  listRowInsets,
  listRowSeparator,
  listStyle,
  Rectangle,
  Section,
  Text,
} from 'quoin';

export default {
  title: 'Structure/List',
  component: List,
  parameters: { host: { height: 480 } },
} satisfies Meta;

export const Grouped: StoryObj = {
  render: () => (
    <List>
      <Section header="Connections" footer="Known networks are joined by themselves.">
        <LabeledContent label={<Label icon={Wifi}>Network</Label>}>
          <Text>Harbour</Text>
        </LabeledContent>
        <Label icon={Bell}>Notifications</Label>
        <Label icon={Moon}>Focus</Label>
      </Section>
      <Section>
        <Button>Add an account</Button>
      </Section>
      <Section>
        <Text>Version 4.2</Text>
      </Section>
    </List>
  ),
};

const TREES = [
  { id: 'A', names: ['Alder', 'Apple', 'Ash', 'Aspen'] },
  { id: 'B', names: ['Beech', 'Birch', 'Box'] },
  { id: 'C', names: ['Cedar', 'Cherry', 'Chestnut', 'Cypress'] },
  { id: 'E', names: ['Elder', 'Elm', 'Eucalyptus'] },
];

/** Each header stays at the top while its section passes. */
export const Plain: StoryObj = {
  render: () => (
    <List modifiers={[listStyle('plain')]}>
      <ForEach data={TREES}>
        {({ id, names }) => (
          <Section header={id}>
            <ForEach data={names}>{(name) => <Text>{name}</Text>}</ForEach>
          </Section>
        )}
      </ForEach>
    </List>
  ),
};

const NUMBERS = Array.from({ length: 100_000 }, (_, index) => index + 1);

export const HundredThousandRows: StoryObj = {
  render: () => (
    <List>
      <ForEach data={NUMBERS}>{(number) => <Text>Row {number}</Text>}</ForEach>
    </List>
  ),
};

export const RowSettings: StoryObj = {
  render: () => (
    <List>
      <Section>
        <Rectangle modifiers={[foregroundStyle('teal'), frame({ height: 90 }), listRowInsets(0)]} />
        <Text>A picture with no insets</Text>
      </Section>
      <Section modifiers={[listRowSeparator('hidden')]}>
        <Text>No line below</Text>
        <Text>No line above</Text>
        <Text modifiers={[foregroundStyle('black'), listRowBackground('#ffd60a')]}>
          A background
        </Text>
      </Section>
    </List>
  ),
};
