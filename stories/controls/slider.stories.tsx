import type { Meta, StoryObj } from '@storybook/react-vite';
import { Volume, Volume2 } from 'lucide';
import { useState } from 'react';
import {
  disabled,
  foregroundStyle,
  HStack,
  Icon,
  monospacedDigit,
  Slider,
  Text,
  tint,
  VStack,
} from 'quoin';

export default { title: 'Controls/Slider', component: Slider } satisfies Meta<typeof Slider>;

export const Sliders: StoryObj = {
  render: function Sliders() {
    const [volume, setVolume] = useState(0.4);
    const [warmth, setWarmth] = useState(21.5);
    return (
      <VStack spacing={16}>
        <HStack modifiers={[foregroundStyle('secondary')]}>
          <Icon icon={Volume} />
          <Slider label="Volume" value={volume} onChange={setVolume} />
          <Icon icon={Volume2} />
        </HStack>
        <HStack>
          <Slider
            label="Temperature"
            value={warmth}
            onChange={setWarmth}
            range={[15, 25]}
            step={0.5}
            modifiers={[tint('orange')]}
          />
          <Text modifiers={[monospacedDigit()]}>{warmth.toFixed(1)} °C</Text>
        </HStack>
        <Slider label="Balance" value={0.5} modifiers={[disabled()]} />
      </VStack>
    );
  },
};
