import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  border,
  font,
  foregroundStyle,
  frame,
  Group,
  GroupBox,
  Text,
  VStack,
  type Modifiers,
} from 'quoin';

export default { title: 'Recipes/08 Settings page' } satisfies Meta;

/** A modifier of your own is a list of modifiers. */
const fullWidth = (): Modifiers => [frame({ maxWidth: Infinity, alignment: 'leading' })];

const Setting = (props: { title: string; children: string; modifiers: Modifiers }) => (
  <GroupBox>
    <Group modifiers={props.modifiers}>
      <Text modifiers={[font('headline')]}>{props.title}</Text>
      <Text modifiers={[font('subheadline'), foregroundStyle('secondary')]}>{props.children}</Text>
    </Group>
  </GroupBox>
);

const Settings = ({ modifiers }: { modifiers: Modifiers }) => (
  <VStack spacing={12}>
    <Setting title="Backups" modifiers={modifiers}>
      Your notes are copied every night, while the phone is charging.
    </Setting>
    <Setting title="Sharing" modifiers={modifiers}>
      Only you can see them.
    </Setting>
  </VStack>
);

/** Headings and paragraphs share a leading edge, however long they are. */
export const Page: StoryObj = { render: () => <Settings modifiers={fullWidth()} /> };

/** The red border is that of the text, and the blue one that of its frame. */
export const Borders: StoryObj = {
  render: () => <Settings modifiers={[border('red'), fullWidth(), border('blue')]} />,
};
