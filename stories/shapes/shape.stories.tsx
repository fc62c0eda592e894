import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  fill,
  frame,
  Path,
  Shape,
  strokeBorder,
  Text,
  VStack,
  withAnimation,
  type Rect,
} from 'quoin';
import { useState } from 'react';

export default { title: 'Views/Shape' } satisfies Meta;

function star(rect: Rect, inset: number, depth: number) {
  const outer = Math.min(rect.width, rect.height) / 2 - inset;
  const points = Array.from({ length: 10 }, (_, index) => {
    const [angle, radius] = [(index * Math.PI) / 5, index % 2 ? outer * depth : outer];
    return {
      x: rect.width / 2 + radius * Math.sin(angle),
      y: rect.height / 2 - radius * Math.cos(angle),
    };
  });
  return new Path().addLines(points).closeSubpath();
}

function Star() {
  const [isPlump, setPlump] = useState(false);
  return (
    <VStack>
      <Shape
        animatableData={isPlump ? 0.8 : 0.45}
        path={(rect, { inset, animatableData }) => star(rect, inset, animatableData)}
        modifiers={[
          fill('yellow'),
          strokeBorder('orange', { lineWidth: 6, lineJoin: 'round' }),
          frame({ width: 140, height: 140 }),
        ]}
      />
      <Button onPress={() => withAnimation(() => setPlump(!isPlump))}>
        <Text>Change</Text>
      </Button>
    </VStack>
  );
}

/** The engine moves `animatableData`, and asks for the path in each frame. */
export const Animatable: StoryObj = { render: () => <Star /> };

const HEART = Path.fromSVG('M10 36a25 25 0 0 1 50 0a25 25 0 0 1 50 0q0 34-50 68Q10 70 10 36z');

export const FromSVG: StoryObj = {
  render: () => (
    <Shape
      path={HEART}
      sizeThatFits={() => ({ width: 120, height: 112 })}
      modifiers={[fill('pink')]}
    />
  ),
};
