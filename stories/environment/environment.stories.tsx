import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  border,
  environment,
  foregroundStyle,
  Group,
  HStack,
  padding,
  Spacer,
  Text,
  useEnvironment,
} from 'quoin';

/** Sets a built-in value for a view and all inside it. `useEnvironment` reads one. */
export default { title: 'Modifiers/environment' } satisfies Meta;

function Swatch() {
  const scheme = useEnvironment('colorScheme');
  return (
    <Text modifiers={[padding(), background('background'), border('gray')]}>Always {scheme}</Text>
  );
}

export const ColorScheme: StoryObj = {
  render: () => (
    <HStack>
      <Group modifiers={[environment('colorScheme', 'light')]}>
        <Swatch />
      </Group>
      <Group modifiers={[environment('colorScheme', 'dark')]}>
        <Swatch />
      </Group>
    </HStack>
  ),
};

export const RightToLeft: StoryObj = {
  render: () => (
    <HStack modifiers={[environment('layoutDirection', 'rightToLeft')]}>
      <Text>Leading</Text>
      <Spacer />
      <Text modifiers={[foregroundStyle('secondary')]}>Trailing</Text>
    </HStack>
  ),
};
