import type { Meta, StoryObj } from '@storybook/react-vite';
import { buttonStyle, environment, HStack, Link, Text, VStack } from 'quoin';
import { useState } from 'react';

export default { title: 'Controls/Link', component: Link } satisfies Meta<typeof Link>;

export const Links: StoryObj = {
  render: () => (
    <HStack spacing={16}>
      <Link destination="https://example.com/terms" target="_blank">
        Terms of use
      </Link>
      <Link destination="mailto:help@example.com" modifiers={[buttonStyle('bordered')]}>
        Write to us
      </Link>
    </HStack>
  ),
};

function Site() {
  const [path, setPath] = useState('/');
  return (
    <VStack modifiers={[environment('openURL', setPath)]}>
      <HStack spacing={16}>
        <Link destination="/tides">Tides</Link>
        <Link destination="/beaches">Beaches</Link>
      </HStack>
      <Text>The route is {path}</Text>
    </VStack>
  );
}

/** A handler for `openURL` takes the Links over, as a router would. */
export const Routed: StoryObj = { render: () => <Site /> };
