import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bell, Moon, Wifi } from 'lucide';
import {
  badge,
  environment,
  ForEach,
  Label,
  List,
  listItemTint,
  listRowInsets,
  listSectionSeparator,
  listSectionSpacing,
  listStyle,
  Section,
  Text,
} from 'quoin';

export default {
  title: 'Lists/Rows and sections',
  parameters: { host: { width: 360, height: 320 } },
} satisfies Meta;

export const Compact: StoryObj = {
  render: () => (
    <List modifiers={[listSectionSpacing('compact')]}>
      <Section>
        <Label icon={Wifi} modifiers={[badge('Harbour')]}>
          Wi-Fi
        </Label>
      </Section>
      <Section modifiers={[listItemTint('indigo')]}>
        <Label icon={Bell} modifiers={[badge(3)]}>
          Notifications
        </Label>
        <Label icon={Moon}>Focus</Label>
      </Section>
    </List>
  ),
};

const rows = (names: string[]) => (
  <ForEach data={names} modifiers={[listRowInsets({ horizontal: 16, vertical: 4 })]}>
    {(name) => <Text>{name}</Text>}
  </ForEach>
);

export const Dense: StoryObj = {
  render: () => (
    <List modifiers={[listStyle('plain'), environment('defaultMinListRowHeight', 32)]}>
      <Section header="Waders">{rows(['Curlew', 'Dunlin', 'Knot'])}</Section>
      <Section header="Gulls" modifiers={[listSectionSeparator('hidden')]}>
        {rows(['Herring gull', 'Kittiwake'])}
      </Section>
    </List>
  ),
};
