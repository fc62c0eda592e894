import type { Meta, StoryObj } from '@storybook/react-vite';
import { frame, innerShadow, Path, Shape, strokeBorder, testID, type Rect } from 'quoin';

export default { title: 'Recipes/34 Inner shadow' } satisfies Meta;

/** A regular polygon in the middle of a rectangle, with each side moved in by `inset`. */
function polygon(sides: number, { width, height }: Rect, inset: number) {
  const radius = Math.min(width, height) / 2 - inset / Math.cos(Math.PI / sides);
  const corners = Array.from({ length: sides }, (_, index) => {
    const angle = (2 * Math.PI * index) / sides;
    return { x: width / 2 + radius * Math.sin(angle), y: height / 2 - radius * Math.cos(angle) };
  });
  return new Path().addLines(corners).closeSubpath();
}

/** The shadow is part of the style, so it falls inside the stroke and nowhere else. */
export const OnAStroke: StoryObj = {
  render: () => (
    <Shape
      path={(rect, { inset }) => polygon(7, rect, inset)}
      modifiers={[
        strokeBorder(innerShadow('orange', { radius: 3, y: 3 }), { lineWidth: 32 }),
        frame({ width: 200, height: 200 }),
        testID('heptagon'),
      ]}
    />
  ),
};
