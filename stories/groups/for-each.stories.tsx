import type { Meta, StoryObj } from '@storybook/react-vite';
import { Divider, ForEach, foregroundStyle, HStack, Spacer, Text, VStack } from 'quoin';

export default { title: 'Views/ForEach', component: ForEach } satisfies Meta;

export const Basic: StoryObj<{ data: { name: string; days: number }[] }> = {
  args: {
    data: [
      { name: 'Mercury', days: 88 },
      { name: 'Venus', days: 225 },
      { name: 'Earth', days: 365 },
    ],
  },
  render: (args) => (
    <VStack spacing={10}>
      <ForEach data={args.data} id={(planet) => planet.name}>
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
