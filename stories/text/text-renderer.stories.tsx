import type { Meta, StoryObj } from '@storybook/react-vite';
import { bold, font, padding, Path, Text, textRenderer, VStack, type TextRenderer } from 'quoin';

export default { title: 'Modifiers/textRenderer' } satisfies Meta;

const glow: TextRenderer = {
  displayPadding: 24,
  draw(layout, context) {
    context.addFilter({ type: 'shadow', color: 'cyan', radius: 6 });
    context.draw(layout);
  },
};

/** The modifier reaches every Text inside. */
export const Inherited: StoryObj = {
  render: () => (
    <VStack modifiers={[textRenderer(glow), padding()]}>
      <Text modifiers={[font('largeTitle'), bold()]}>Open late</Text>
      <Text>Thursday to Sunday</Text>
    </VStack>
  ),
};

const focus: TextRenderer = {
  draw(layout, context) {
    layout.flat(2).forEach((glyph, index) => {
      const copy = context.copy();
      copy.addFilter({ type: 'blur', radius: index / 5 });
      copy.translate({ y: 4 * Math.sin(index) });
      copy.draw(glyph, { disablesSubpixelQuantization: true });
    });
  },
};

/** Glyphs are shaped: a ligature or an emoji is one. */
export const Glyphs: StoryObj = {
  render: () => (
    <Text renderer={focus} modifiers={[font({ size: 40, design: 'serif' }), padding()]}>
      🎈 fine office
    </Text>
  ),
};

const outlined: TextRenderer = {
  draw(layout, context) {
    const letters = new Path();
    for (const { path } of layout.flat(2)) if (path) letters.addPath(path);
    context.stroke(letters, 'indigo', { lineWidth: 5, lineJoin: 'round' });
    context.clip(letters);
    for (let y = 0; y < layout.size.height; y += 6) {
      const stripe = new Path().addRect({ x: 0, y, width: layout.size.width, height: 6 });
      context.fill(stripe, y % 12 === 0 ? 'yellow' : 'orange');
    }
  },
};

/** A glyph's outline is a Path, to stroke or to clip with. */
export const Outlines: StoryObj = {
  render: () => (
    <Text renderer={outlined} modifiers={[font({ size: 80, weight: 'black' })]}>
      Quoin
    </Text>
  ),
};
