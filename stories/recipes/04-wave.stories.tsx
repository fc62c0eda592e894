import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Animation,
  bold,
  font,
  onAppear,
  padding,
  Text,
  withAnimation,
  type TextRenderer,
} from 'quoin';

export default { title: 'Recipes/04 Wave', parameters: { isAnimated: true } } satisfies Meta;

const HEIGHT = 10;

const wave = (height: number): TextRenderer<number> => ({
  animatableData: height,
  displayPadding: { vertical: HEIGHT },
  draw(layout, context) {
    layout.flat(2).forEach((glyph, index) => {
      const copy = context.copy();
      copy.translate({ y: this.animatableData * Math.sin(index / 2) });
      copy.draw(glyph, { disablesSubpixelQuantization: true });
    });
  },
});

function Wave() {
  const [height, setHeight] = useState(-HEIGHT);
  const swell = Animation.easeInOut({ duration: 1 }).repeatForever();
  return (
    <Text
      renderer={wave(height)}
      modifiers={[
        font('largeTitle'),
        bold(),
        padding(),
        onAppear(() => withAnimation(swell, () => setHeight(HEIGHT))),
      ]}
    >
      Riding the wave
    </Text>
  );
}

/** React renders twice in all. The engine moves `animatableData` back and forth for ever. */
export const Endless: StoryObj = { render: () => <Wave /> };
