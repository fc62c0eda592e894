import type { Meta, StoryObj } from '@storybook/react-vite';
import { Color, Flex, flex, Text } from 'quoin';

export default { title: 'Modifiers/flex' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <Flex>
      <Color color="orange" modifiers={[flex({ basis: 4, shrink: 0 })]} />
      <Text modifiers={[flex({ grow: 2, basis: 0 })]}>
        This text takes two thirds of the room, and wraps to it.
      </Text>
      <Color color="teal" modifiers={[flex({ grow: 1, basis: 0 })]} />
    </Flex>
  ),
};
