import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, ForEach, hFlowLayout, Layout, Text, VStack } from 'quoin';
import { useState } from 'react';

export default { title: 'Views/Layout' } satisfies Meta;

const ring: Layout = {
  sizeThatFits: ({ width = 200, height = 200 }) => ({ width, height }),
  placeSubviews({ width, height }, _, subviews) {
    const radius = Math.min(width, height) / 2 - 16;
    subviews.forEach((subview, index) => {
      const angle = (2 * Math.PI * (index + 1)) / subviews.length;
      const [x, y] = [width / 2 + radius * Math.sin(angle), height / 2 - radius * Math.cos(angle)];
      subview.place({ x, y }, { anchor: 'center' });
    });
  },
};

const HOURS = Array.from({ length: 12 }, (_, index) => index + 1);

export const Ring: StoryObj = {
  render: () => (
    <Layout layout={ring}>
      <ForEach data={HOURS}>{(hour) => <Text>{hour}</Text>}</ForEach>
    </Layout>
  ),
};

function Switcher() {
  const [isRing, setIsRing] = useState(false);
  return (
    <VStack>
      <Button onPress={() => setIsRing(!isRing)}>Switch layout</Button>
      <Layout layout={isRing ? ring : hFlowLayout()}>
        <ForEach data={HOURS}>{(hour) => <Text>{hour}</Text>}</ForEach>
      </Layout>
    </VStack>
  );
}

/** The children keep their state when the layout changes. */
export const Switching: StoryObj = {
  render: () => <Switcher />,
};
