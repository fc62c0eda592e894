import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Button,
  font,
  Menu,
  menuActionDismissBehavior,
  menuIndicator,
  padding,
  Section,
  Text,
  VStack,
} from 'quoin';

export default {
  title: 'Presentation/Menu options',
  parameters: { host: { width: 320, height: 300 } },
} satisfies Meta;

function TextSize() {
  const [size, setSize] = useState(17);
  return (
    <VStack modifiers={[padding()]}>
      <Text modifiers={[font({ size })]}>High tide at noon</Text>
      <Menu label="Text size" modifiers={[menuIndicator('visible')]}>
        <Section modifiers={[menuActionDismissBehavior('disabled')]}>
          <Button onPress={() => setSize(Math.min(size + 2, 31))}>Larger</Button>
          <Button onPress={() => setSize(Math.max(size - 2, 11))}>Smaller</Button>
        </Section>
        <Button onPress={() => setSize(17)}>Reset</Button>
      </Menu>
    </VStack>
  );
}

/** The menu has a chevron, and stays open for its first two items. */
export const StaysOpen: StoryObj = { render: () => <TextSize /> };
