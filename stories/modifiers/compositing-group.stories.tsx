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

export const WithoutAndWith: StoryObj = {
  render: () => (
    <HStack spacing={80}>
      <ZStack modifiers={[opacity(0.5)]}>
        <Circle
          modifiers={[
            foregroundStyle('orange'),
            frame({ width: 72, height: 72 }),
            offset({ x: -22 }),
          ]}
        />
        <Circle
          modifiers={[foregroundStyle('blue'), frame({ width: 72, height: 72 }), offset({ x: 22 })]}
        />
      </ZStack>
      <ZStack modifiers={[compositingGroup(), opacity(0.5)]}>
        <Circle
          modifiers={[
            foregroundStyle('orange'),
            frame({ width: 72, height: 72 }),
            offset({ x: -22 }),
          ]}
        />
        <Circle
          modifiers={[foregroundStyle('blue'), frame({ width: 72, height: 72 }), offset({ x: 22 })]}
        />
      </ZStack>
    </HStack>
  ),
};
