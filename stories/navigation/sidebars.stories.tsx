import type { Meta, StoryObj } from '@storybook/react-vite';
import { Archive, Disc3, Flag, House, Inbox, Music, Plane, Receipt, Search } from 'lucide';
import { useState } from 'react';
import {
  badge,
  Button,
  ForEach,
  Form,
  inspector,
  Label,
  LabeledContent,
  List,
  listItemTint,
  listSelection,
  NavigationSplitView,
  NavigationStack,
  navigationTitle,
  Section,
  Tab,
  TabSection,
  TabView,
  tabViewStyle,
  Text,
  toolbar,
  Toggle,
} from 'quoin';

export default {
  title: 'Navigation/Sidebars and inspectors',
  parameters: { host: { width: 720, height: 460 } },
} satisfies Meta;

const BOXES = [
  { id: 'Inbox', icon: Inbox, unread: 12, tint: 'tint' },
  { id: 'Flagged', icon: Flag, unread: 0, tint: 'orange' },
  { id: 'Archive', icon: Archive, unread: 0, tint: 'monochrome' },
] as const;

const FOLDERS = [
  { id: 'Travel', icon: Plane },
  { id: 'Receipts', icon: Receipt },
];

function Mailboxes() {
  const [box, setBox] = useState('Inbox');
  const [showsFolders, setShowsFolders] = useState(true);
  const sidebar = (
    <List modifiers={[listSelection({ value: box, onChange: setBox }), navigationTitle('Mail')]}>
      <ForEach data={BOXES}>
        {({ id, icon, unread, tint }) => (
          <Label icon={icon} modifiers={[badge(unread), listItemTint(tint)]}>
            {id}
          </Label>
        )}
      </ForEach>
      <Section header="Folders" isExpanded={showsFolders} onExpandedChange={setShowsFolders}>
        <ForEach data={FOLDERS}>{({ id, icon }) => <Label icon={icon}>{id}</Label>}</ForEach>
      </Section>
    </List>
  );
  const detail = (
    <Text modifiers={[navigationTitle(box)]}>Drag the sidebar’s edge to resize it.</Text>
  );
  return <NavigationSplitView sidebar={sidebar} detail={detail} />;
}

export const Sidebar: StoryObj = { render: () => <Mailboxes /> };

export const Folded: StoryObj = {
  parameters: { host: { width: 360, height: 460 } },
  render: () => <Mailboxes />,
};

export const TabSections: StoryObj = {
  render: () => (
    <TabView modifiers={[tabViewStyle('sidebarAdaptable')]}>
      <Tab value="home" label="Home" icon={House}>
        <Text>Played lately</Text>
      </Tab>
      <Tab value="search" label="Search" icon={Search}>
        <Text>Find a song</Text>
      </Tab>
      <TabSection header="Library">
        <Tab value="albums" label="Albums" icon={Disc3} badge={2}>
          <Text>Two new albums</Text>
        </Tab>
        <Tab value="songs" label="Songs" icon={Music}>
          <Text>All songs</Text>
        </Tab>
      </TabSection>
    </TabView>
  ),
};

function Note() {
  const [isPresented, setIsPresented] = useState(true);
  const [isPinned, setIsPinned] = useState(false);
  const details = (
    <Form>
      <LabeledContent label="Words">5</LabeledContent>
      <Toggle label="Pinned" value={isPinned} onChange={setIsPinned} />
    </Form>
  );
  return (
    <NavigationStack
      modifiers={[inspector(details, { isPresented, onDismiss: () => setIsPresented(false) })]}
    >
      <Text
        modifiers={[
          navigationTitle('Note'),
          toolbar({ trailing: <Button onPress={() => setIsPresented(!isPresented)}>Info</Button> }),
        ]}
      >
        Low tide is at noon.
      </Text>
    </NavigationStack>
  );
}

export const Inspector: StoryObj = { render: () => <Note /> };
