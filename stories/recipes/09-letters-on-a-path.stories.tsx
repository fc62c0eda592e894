import type { Meta, StoryObj } from '@storybook/react-vite';
import { fixedSize, font, Path, Text, type TextRenderer } from 'quoin';

export default { title: 'Recipes/09 Letters on a path' } satisfies Meta;

const RADIUS = 110;
const CENTER = { x: 150, y: 140 };

/** The point some way along the arc from nine o'clock, and the arc's direction there. */
function pointAt(distance: number) {
  const angle = distance / RADIUS;
  const point = { x: CENTER.x - RADIUS * Math.cos(angle), y: CENTER.y - RADIUS * Math.sin(angle) };
  return { point, degrees: (angle * 180) / Math.PI - 90 };
}

const onArc: TextRenderer = {
  sizeThatFits: () => ({ width: 2 * CENTER.x, height: CENTER.y + 10 }),
  draw(layout, context) {
    const arc = new Path().addArc({
      center: CENTER,
      radius: RADIUS,
      startAngle: 180,
      endAngle: 360,
    });
    context.stroke(arc, 'quaternary');
    for (const glyph of layout.flat(2)) {
      const { origin, width } = glyph.typographicBounds;
      const copy = context.copy();
      copy.translate(pointAt(origin.x).point);
      copy.rotate(pointAt(origin.x + width / 2).degrees);
      copy.translate({ x: -origin.x, y: -origin.y });
      copy.draw(glyph);
    }
  },
};

/** Each letter's leading baseline point lies on the arc, and the letter turns about that point. */
export const Arc: StoryObj = {
  render: () => (
    <Text renderer={onArc} modifiers={[font({ size: 26, design: 'serif' }), fixedSize()]}>
      Over the hills and far away
    </Text>
  ),
};
