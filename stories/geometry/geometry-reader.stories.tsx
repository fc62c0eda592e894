import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, foregroundStyle, frame, GeometryReader, HStack, Text } from 'quoin';

export default { title: 'Views/GeometryReader', component: GeometryReader } satisfies Meta<
  typeof GeometryReader
>;

type Story = StoryObj<typeof GeometryReader>;

export const Basic: Story = {
  render: () => (
    <GeometryReader modifiers={[frame({ height: 44 })]}>
      {({ size }) => (
        <HStack spacing={0} modifiers={[foregroundStyle('white')]}>
          <Text
            modifiers={[frame({ width: size.width / 3, height: size.height }), background('pink')]}
          >
            One third
          </Text>
          <Text
            modifiers={[frame({ maxWidth: Infinity, height: size.height }), background('indigo')]}
          >
            Two thirds of {size.width}
          </Text>
        </HStack>
      )}
    </GeometryReader>
  ),
};
