import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, fill, frame, Group, HStack, Path, Shape, strokeBorder, withOpacity } from 'quoin';

export default { title: 'Modifiers/fill' } satisfies Meta;

const RING = new Path()
  .addEllipse({ x: 0, y: 0, width: 80, height: 80 })
  .addEllipse({ x: 20, y: 20, width: 40, height: 40 });

export const Rules: StoryObj = {
  render: () => (
    <HStack spacing={16}>
      <Group modifiers={[frame({ width: 80, height: 80 })]}>
        <Shape path={RING} modifiers={[fill('teal')]} />
        <Shape path={RING} modifiers={[fill('teal', { eoFill: true })]} />
        <Circle
          modifiers={[fill(withOpacity('teal', 0.2)), strokeBorder('teal', { lineWidth: 3 })]}
        />
      </Group>
    </HStack>
  ),
};
