import type { Meta, StoryObj } from '@storybook/react-vite';
import { Divider, ForEach, foregroundStyle, HStack, Spacer, Text, VStack } from 'quoin';
import { someOf } from '../support/controls.js';

export default { title: 'Views/ForEach', component: ForEach } satisfies Meta;

const PLANETS = [
  { name: 'Mercury', days: 88 },
  { name: 'Venus', days: 225 },
  { name: 'Earth', days: 365 },
  { name: 'Mars', days: 687 },
];

export const Basic: StoryObj<{ planets: string[] }> = {
  args: { planets: ['Mercury', 'Venus', 'Earth'] },
  argTypes: { planets: someOf(...PLANETS.map(({ name }) => name)) },
  render: (args) => (
    <VStack spacing={10}>
      <ForEach
        data={PLANETS.filter(({ name }) => args.planets.includes(name))}
        id={(planet) => planet.name}
      >
        {(planet, index) => (
          <>
            {index > 0 && <Divider />}
            <HStack>
              <Text>{planet.name}</Text>
              <Spacer />
              <Text modifiers={[foregroundStyle('secondary')]}>{planet.days} days</Text>
            </HStack>
          </>
        )}
      </ForEach>
    </VStack>
  ),
};
