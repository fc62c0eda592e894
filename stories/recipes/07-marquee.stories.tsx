import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Animation,
  animation,
  background,
  clipped,
  fixedSize,
  font,
  frame,
  onAppear,
  padding,
  RoundedRectangle,
  Text,
  VStack,
} from 'quoin';

export default { title: 'Recipes/07 Marquee', parameters: { isAnimated: true } } satisfies Meta;

const drift = Animation.easeInOut({ duration: 3 }).delay(1).repeatForever();

/** The box is never wider than the title, so a title that fits has nowhere to go. */
function Marquee({ children }: { children: string }) {
  const [alignment, setAlignment] = useState<'leading' | 'trailing'>('leading');
  return (
    <Text
      modifiers={[
        fixedSize(),
        frame({ minWidth: 0, alignment }),
        animation(drift, alignment),
        clipped(),
        onAppear(() => setAlignment('trailing')),
      ]}
    >
      {children}
    </Text>
  );
}

/** A title scrolls only when it is wider than its box. Nothing is measured by hand. */
export const Titles: StoryObj = {
  render: () => (
    <VStack
      alignment="leading"
      modifiers={[
        font('headline'),
        frame({ width: 220, alignment: 'leading' }),
        padding(),
        background('quaternary', { in: <RoundedRectangle cornerRadius={12} /> }),
      ]}
    >
      <Marquee>Nocturne</Marquee>
      <Marquee>Variations on a Theme for Two Pianos and Orchestra</Marquee>
    </VStack>
  ),
};
