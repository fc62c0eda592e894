import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Button,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  safeAreaInset,
  testID,
  Text,
} from 'quoin';
import { someOf } from '../support/controls.js';

export default { title: 'Recipes/24 Toolbar' } satisfies Meta;

function Toolbar({ items }: { items: string[] }) {
  return (
    <HStack
      spacing={0}
      modifiers={[foregroundStyle('white'), background('indigo'), testID('toolbar')]}
    >
      <ForEach data={items}>
        {(item) => (
          <Button>
            <Text modifiers={[frame({ maxWidth: Infinity, minHeight: 44 })]}>{item}</Text>
          </Button>
        )}
      </ForEach>
    </HStack>
  );
}

/** The items share the width and stay below the notch. A background colour runs on under it. */
export const UnderTheNotch: StoryObj<{ items: string[] }> = {
  args: { items: ['Back', 'Share', 'Edit'] },
  argTypes: { items: someOf('Back', 'Share', 'Edit', 'Print', 'Delete') },
  parameters: { host: { height: 240, safeAreaInsets: { top: 48 } } },
  render: ({ items }) => (
    <Text
      modifiers={[
        frame({ maxWidth: Infinity, maxHeight: Infinity }),
        background('quaternary'),
        safeAreaInset(<Toolbar items={items} />, { edge: 'top', spacing: 0 }),
      ]}
    >
      Content
    </Text>
  ),
};
