import type { Meta, StoryObj } from '@storybook/react-vite';
import { Heart, House, Search, User } from 'lucide';
import { useState } from 'react';
import {
  Animation,
  animation,
  background,
  Circle,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  Icon,
  linearGradient,
  mask,
  matchedGeometryEffect,
  offset,
  Rectangle,
  simultaneousGesture,
  Tab,
  TabView,
  tapGesture,
  testID,
  Text,
  type TabBarConfiguration,
} from 'quoin';

export default {
  title: 'Recipes/41 Tab bar',
  parameters: { host: { height: 280 } },
} satisfies Meta;

const ICONS = { Home: House, Search, Likes: Heart, Profile: User };
type Name = keyof typeof ICONS;

const BAR = 'secondaryBackground';
const RISE = 14;
const SUNSET = linearGradient({
  colors: ['orange', 'pink', 'purple'],
  startPoint: 'topLeading',
  endPoint: 'bottomTrailing',
});

const Bump = () => (
  <Circle
    modifiers={[
      foregroundStyle(BAR),
      testID('bump'),
      matchedGeometryEffect('bump'),
      frame({ width: 64, height: 64 }),
      offset({ y: -RISE }),
    ]}
  />
);

function BumpBar(props: TabBarConfiguration<Name> & { onDoubleTap: (name: Name) => void }) {
  return (
    <HStack spacing={0} modifiers={[background(BAR), animation(Animation.snappy(), props.value)]}>
      <ForEach data={props.tabs} id={(tab) => tab.value}>
        {({ value, isSelected, modifiers }) => (
          <Rectangle
            modifiers={[
              foregroundStyle(isSelected ? SUNSET : 'gray'),
              frame({ width: 30, height: 30 }),
              mask(<Icon icon={ICONS[value]} modifiers={[font({ size: 24 })]} />),
              offset({ y: isSelected ? -RISE : 0 }),
              frame({ maxWidth: Infinity, height: 56 }),
              background(isSelected && <Bump />),
              modifiers,
              simultaneousGesture(
                tapGesture({ count: 2, onEnded: () => props.onDoubleTap(value) }),
              ),
            ]}
          />
        )}
      </ForEach>
    </HStack>
  );
}

function App() {
  const [name, setName] = useState<Name>('Home');
  const [reselected, setReselected] = useState('none');
  const [doubleTapped, setDoubleTapped] = useState('none');
  return (
    <TabView
      value={name}
      onChange={setName}
      onReselect={setReselected}
      tabBar={(bar) => <BumpBar {...bar} onDoubleTap={setDoubleTapped} />}
    >
      <ForEach data={Object.keys(ICONS)}>
        {(each) => (
          <Tab value={each} label={each}>
            <Text modifiers={[font('largeTitle')]}>{each}</Text>
            <Text>Reselected: {reselected}</Text>
            <Text>Double tap: {doubleTapped}</Text>
          </Tab>
        )}
      </ForEach>
    </TabView>
  );
}

/** A bar of your own. Each tab's `modifiers` keep it a real tab, for the keys and for screen readers. */
export const Bumps: StoryObj = { render: () => <App /> };
