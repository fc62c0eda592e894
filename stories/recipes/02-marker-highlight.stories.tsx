import type { Meta, StoryObj } from '@storybook/react-vite';
import { customAttribute, font, foregroundStyle, Path, Text, textAttributeKey } from 'quoin';
import type { ColorValue, TextRenderer } from 'quoin';

export default { title: 'Recipes/02 Marker highlight' } satisfies Meta;

const INSET = { x: 10, y: 3 };

const marker: TextRenderer = {
  sizeThatFits({ width, height }, text) {
    const size = text.sizeThatFits({
      width: width && width - 2 * INSET.x,
      height: height && height - 2 * INSET.y,
    });
    return { width: size.width + 2 * INSET.x, height: size.height + 2 * INSET.y };
  },
  draw(layout, context) {
    for (const { typographicBounds } of layout) {
      const { x, y, width, height } = typographicBounds.rect;
      const band = { x, y, width: width + 2 * INSET.x, height: height + 2 * INSET.y };
      context.fill(new Path().addRoundedRect(band, { cornerRadius: 6 }), 'yellow');
    }
    context.translate(INSET);
    context.draw(layout);
  },
};

/** A padded band lies behind each line, and the renderer makes room for the padding. */
export const EachLine: StoryObj = {
  render: () => (
    <Text renderer={marker} modifiers={[font('title2'), foregroundStyle('black')]}>
      The band follows each line, however the text happens to wrap.
    </Text>
  ),
};

const Highlight = textAttributeKey<ColorValue>();

const highlighter: TextRenderer = {
  draw(layout, context) {
    const tint = context.copy();
    tint.opacity = 0.4;
    for (const run of layout.flat()) {
      const color = run.attribute(Highlight);
      const { rect } = run.typographicBounds;
      if (color) tint.fill(new Path().addRoundedRect(rect, { cornerRadius: 4 }), color);
    }
    context.draw(layout);
  },
};

/** Only the runs with a custom attribute are marked. */
export const MarkedRuns: StoryObj = {
  render: () => (
    <Text renderer={highlighter} modifiers={[font('title3')]}>
      A parent <Text modifiers={[customAttribute(Highlight, 'yellow')]}>proposes a size</Text>, and
      each child{' '}
      <Text modifiers={[customAttribute(Highlight, 'mint')]}>answers with the size it needs</Text>.
    </Text>
  ),
};
