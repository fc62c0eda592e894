import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { disabled, tint, Toggle, VStack } from 'quoin';

export default { title: 'Controls/Toggle', component: Toggle } satisfies Meta<typeof Toggle>;

export const Switches: StoryObj = {
  render: function Switches() {
    const [isFlying, setIsFlying] = useState(false);
    const [hasWiFi, setHasWiFi] = useState(true);
    const [isQuiet, setIsQuiet] = useState(true);
    return (
      <VStack spacing={16}>
        <Toggle label="Flight mode" value={isFlying} onChange={setIsFlying} />
        <Toggle label="Wi-Fi" value={hasWiFi} onChange={setHasWiFi} />
        <Toggle
          label="Do not disturb"
          value={isQuiet}
          onChange={setIsQuiet}
          modifiers={[tint('indigo')]}
        />
        <Toggle label="Emergency calls" value modifiers={[disabled()]} />
      </VStack>
    );
  },
};
