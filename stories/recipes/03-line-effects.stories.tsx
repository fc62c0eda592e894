import type { Meta, StoryObj } from '@storybook/react-vite';
import { font, padding, Path, Text, type TextRenderer } from 'quoin';

export default { title: 'Recipes/03 Line effects' } satisfies Meta;

const VERSE = 'Set the line,\nlock the frame,\nink the type,\npull the proof.';

const zebra: TextRenderer = {
  draw(layout, context) {
    layout.forEach((line, index) => {
      // Changes to a copy end with it.
      const copy = context.copy();
      if (index % 2 === 1) {
        copy.opacity = 0.4;
        copy.translate({ x: 24 });
      }
      copy.draw(line);
    });
  },
};

const falling: TextRenderer = {
  draw(layout, context) {
    // Changes to the context itself add up.
    for (const line of layout) {
      context.draw(line);
      context.opacity *= 0.6;
      context.rotate(3);
    }
  },
};

const headed: TextRenderer = {
  draw(layout, context) {
    context.draw(layout);
    if (!layout[0]) return;
    const { origin, width, descent } = layout[0].typographicBounds;
    const rule = { x: origin.x, y: Math.round(origin.y + descent / 2), width, height: 2 };
    context.fill(new Path().addRect(rule), 'red');
  },
};

export const Alternating: StoryObj = {
  render: () => (
    <Text renderer={zebra} modifiers={[font('title')]}>
      {VERSE}
    </Text>
  ),
};

export const Cumulative: StoryObj = {
  render: () => (
    <Text renderer={falling} modifiers={[font('title'), padding()]}>
      {VERSE}
    </Text>
  ),
};

export const FirstUnderlined: StoryObj = {
  render: () => (
    <Text renderer={headed} modifiers={[font('title')]}>
      {VERSE}
    </Text>
  ),
};
