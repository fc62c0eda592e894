import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Circle,
  compositingGroup,
  foregroundStyle,
  frame,
  HStack,
  offset,
  opacity,
  ZStack,
} from 'quoin';

/** Makes one picture of the view, before opacity, blending or a shadow applies. */
export default { title: 'Modifiers/compositingGroup' } satisfies Meta;

const discs = (['orange', 'blue'] as const).map((color, index) => (
  <Circle
    key={color}
    modifiers={[
      foregroundStyle(color),
      frame({ width: 72, height: 72 }),
      offset({ x: 44 * index - 22 }),
    ]}
  />
));

export const WithoutAndWith: StoryObj = {
  render: () => (
    <HStack spacing={80}>
      <ZStack modifiers={[opacity(0.5)]}>{discs}</ZStack>
      <ZStack modifiers={[compositingGroup(), opacity(0.5)]}>{discs}</ZStack>
    </HStack>
  ),
};
