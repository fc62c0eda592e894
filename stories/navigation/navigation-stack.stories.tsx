import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  ForEach,
  List,
  Menu,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  padding,
  Text,
  toolbar,
} from 'quoin';
import { useState } from 'react';

export default {
  title: 'Presentation/NavigationStack',
  component: NavigationStack,
  parameters: { host: { width: 360, height: 420 } },
} satisfies Meta;

const DISHES = [
  'Borscht',
  'Dal',
  'Focaccia',
  'Gazpacho',
  'Laksa',
  'Paella',
  'Ramen',
  'Shakshuka',
  'Tagine',
];

const Dish = ({ name }: { name: string }) => (
  <Text
    modifiers={[
      padding(),
      navigationTitle(name, { displayMode: 'inline' }),
      toolbar({ trailing: <Button>Share</Button> }),
    ]}
  >
    {name} serves four, and takes about an hour.
  </Text>
);

function Cookbook({ start }: { start: string[] }) {
  const [path, setPath] = useState(start);
  const [dishes, setDishes] = useState(DISHES);
  const sort = (
    <Menu label="Sort">
      <Button onPress={() => setDishes(DISHES)}>A to Z</Button>
      <Button onPress={() => setDishes(DISHES.toReversed())}>Z to A</Button>
    </Menu>
  );
  return (
    <NavigationStack
      path={path}
      onPathChange={setPath}
      destination={(name) => <Dish name={name} />}
    >
      <List modifiers={[navigationTitle('Recipes'), toolbar({ trailing: sort })]}>
        <ForEach data={dishes}>
          {(name) => <NavigationLink value={name}>{name}</NavigationLink>}
        </ForEach>
      </List>
    </NavigationStack>
  );
}

export const Root: StoryObj = { render: () => <Cookbook start={[]} /> };

export const Pushed: StoryObj = { render: () => <Cookbook start={['Laksa']} /> };
