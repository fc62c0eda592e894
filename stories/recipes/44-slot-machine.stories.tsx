import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bell, Cherry, Citrus, Clover, Crown, Gem, Grape, Star } from 'lucide';
import { useState } from 'react';
import {
  Animation,
  Button,
  buttonStyle,
  disabled,
  font,
  foregroundStyle,
  frame,
  HStack,
  Icon,
  Picker,
  pickerStyle,
  Text,
  VStack,
  withAnimation,
} from 'quoin';

/** Each wheel is a Picker, and a value that is set in `withAnimation` spins it there. */
export default { title: 'Recipes/44 Slot machine' } satisfies Meta;

const SYMBOLS = [
  ['Cherry', Cherry, 'red'],
  ['Bell', Bell, 'orange'],
  ['Clover', Clover, 'green'],
  ['Gem', Gem, 'cyan'],
  ['Grape', Grape, 'purple'],
  ['Citrus', Citrus, 'yellow'],
  ['Crown', Crown, 'indigo'],
  ['Star', Star, 'pink'],
] as const;

/** The symbols five times over, so that a spin has a long way to go. */
const STRIP = Array.from({ length: 5 }, () => SYMBOLS).flat();
const OPTIONS = STRIP.map(([name, icon, color], value) => ({
  value,
  label: <Icon icon={icon} label={name} modifiers={[foregroundStyle(color)]} />,
}));

/** Any symbol, towards the far end of the strip. */
const farFrom = (stop: number) =>
  (stop < STRIP.length / 2 ? 28 : 4) + Math.floor(Math.random() * SYMBOLS.length);

function SlotMachine() {
  const [stops, setStops] = useState([8, 10, 5, 11]);
  const [turning, setTurning] = useState(0);
  const setStop = (wheel: number, stop: number) => setStops((all) => all.with(wheel, stop));
  const spin = () => {
    setTurning(stops.length);
    stops.forEach((stop, wheel) => {
      withAnimation(
        Animation.easeOut({ duration: 1.2 + wheel * 0.4 }),
        () => setStop(wheel, farFrom(stop)),
        () => setTurning((count) => count - 1),
      );
    });
  };
  const names = stops.map((stop) => STRIP[stop]?.[0]);
  const result = new Set(names).size === 1 ? 'Jackpot!' : names.join(' · ');
  return (
    <VStack spacing={16}>
      <HStack modifiers={[pickerStyle('wheel')]}>
        {stops.map((stop, wheel) => (
          <Picker
            key={wheel}
            label={`Wheel ${wheel + 1}`}
            options={OPTIONS}
            value={stop}
            onChange={(next) => setStop(wheel, next)}
          />
        ))}
      </HStack>
      <Text modifiers={[font('headline')]}>{turning > 0 ? 'Spinning…' : result}</Text>
      <Button onPress={spin} modifiers={[buttonStyle('borderedProminent'), disabled(turning > 0)]}>
        <Text modifiers={[frame({ width: 120, height: 30 })]}>Spin</Text>
      </Button>
    </VStack>
  );
}

export const Wheels: StoryObj = { render: () => <SlotMachine /> };
