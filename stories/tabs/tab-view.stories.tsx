import type { Meta, StoryObj } from '@storybook/react-vite';
import { Cloud, House, Inbox, Moon, Settings, Sun } from 'lucide';
import {
  font,
  ForEach,
  foregroundStyle,
  Icon,
  List,
  Tab,
  TabView,
  tabViewStyle,
  Text,
} from 'quoin';

export default {
  title: 'Structure/TabView',
  component: TabView,
  parameters: { host: { height: 420 } },
} satisfies Meta;

const ROOMS = ['Hall', 'Kitchen', 'Study', 'Bedroom', 'Bathroom', 'Attic', 'Cellar', 'Garden'];

/** The list scrolls under the bar, and its last row comes to rest above it. */
export const Bar: StoryObj = {
  render: () => (
    <TabView>
      <Tab value="home" label="Home" icon={House}>
        <List>
          <ForEach data={ROOMS}>{(room) => <Text>{room}</Text>}</ForEach>
        </List>
      </Tab>
      <Tab value="inbox" label="Inbox" icon={Inbox} badge={3}>
        <Text>Three new messages</Text>
      </Tab>
      <Tab value="settings" label="Settings" icon={Settings}>
        <Text>Nothing to set</Text>
      </Tab>
    </TabView>
  ),
};

/** In a Host narrower than 640 it has the bar. */
export const Sidebar: StoryObj = {
  render: () => (
    <TabView modifiers={[tabViewStyle('sidebarAdaptable')]}>
      <Tab value="home" label="Home" icon={House}>
        <List>
          <ForEach data={ROOMS}>{(room) => <Text>{room}</Text>}</ForEach>
        </List>
      </Tab>
      <Tab value="inbox" label="Inbox" icon={Inbox} badge={3}>
        <Text>Three new messages</Text>
      </Tab>
    </TabView>
  ),
  parameters: { host: { width: 680 } },
};

const FORECAST = [
  { id: 'Morning', icon: Sun, color: 'orange', text: 'Sunny, 18°' },
  { id: 'Afternoon', icon: Cloud, color: 'cyan', text: 'Cloudy, 21°' },
  { id: 'Night', icon: Moon, color: 'indigo', text: 'Clear, 12°' },
];

export const Pages: StoryObj = {
  render: () => (
    <TabView modifiers={[tabViewStyle('page')]}>
      <ForEach data={FORECAST}>
        {({ id, icon, color, text }) => (
          <Tab value={id} label={id}>
            <Icon icon={icon} modifiers={[font({ size: 72 }), foregroundStyle(color)]} />
            <Text modifiers={[font('title2')]}>{text}</Text>
          </Tab>
        )}
      </ForEach>
    </TabView>
  ),
};
