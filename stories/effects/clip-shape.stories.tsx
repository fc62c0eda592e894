import type { Meta, StoryObj } from '@storybook/react-vite';
import { Capsule, Circle, clipShape, frame, HStack, Image, RoundedRectangle } from 'quoin';
import { sunset } from '../support/pictures.js';

/** Cuts the view to a shape. */
export default { title: 'Modifiers/clipShape' } satisfies Meta;

export const Shapes: StoryObj = {
  render: () => (
    <HStack>
      <Image
        source={sunset}
        alt="Hills at sunset"
        resizable
        modifiers={[frame({ width: 108, height: 72 }), clipShape(<Circle />)]}
      />
      <Image
        source={sunset}
        alt="Hills at sunset"
        resizable
        modifiers={[frame({ width: 108, height: 72 }), clipShape(<Capsule />)]}
      />
      <Image
        source={sunset}
        alt="Hills at sunset"
        resizable
        modifiers={[
          frame({ width: 108, height: 72 }),
          clipShape(<RoundedRectangle cornerRadius={16} />),
        ]}
      />
    </HStack>
  ),
};
