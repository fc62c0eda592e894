import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  border,
  coordinateSpace,
  frame,
  GeometryReader,
  padding,
  Text,
  VStack,
} from 'quoin';

export default { title: 'Modifiers/coordinateSpace' } satisfies Meta;

export const Named: StoryObj = {
  render: () => (
    <GeometryReader
      modifiers={[
        frame({ height: 60 }),
        border('blue'),
        padding(24),
        coordinateSpace('card'),
        background('quaternary'),
        padding(16),
      ]}
    >
      {(proxy) => (
        <VStack alignment="leading" modifiers={[padding(8)]}>
          <Text>{proxy.frame({ named: 'card' }).y} from the top of the card</Text>
          <Text>{proxy.frame('global').y} from the top of the Host</Text>
        </VStack>
      )}
    </GeometryReader>
  ),
};
