import type { Meta, StoryObj } from '@storybook/react-vite';
import { alignmentGuide, Color, frame, HorizontalAlignment, overlay, testID, VStack } from 'quoin';

export default { title: 'Recipes/11 Custom guide' } satisfies Meta;

const Quarter = HorizontalAlignment.custom((d) => d.width / 4);

const square = frame({ width: 60, height: 60 });

/** The line shows the guide. The first square keeps its default, and the others override it. */
export const Squares: StoryObj = {
  render: () => (
    <VStack
      alignment={Quarter}
      modifiers={[
        overlay(<Color color="primary" modifiers={[frame({ width: 1 })]} />, {
          alignment: { horizontal: Quarter },
        }),
      ]}
    >
      <Color color="teal" modifiers={[square, testID('default')]} />
      <Color
        color="indigo"
        modifiers={[square, testID('leading'), alignmentGuide(Quarter, () => 0)]}
      />
      <Color
        color="pink"
        modifiers={[square, testID('center'), alignmentGuide(Quarter, (d) => d.width / 2)]}
      />
      <Color
        color="orange"
        modifiers={[square, testID('trailing'), alignmentGuide(Quarter, (d) => d.width)]}
      />
    </VStack>
  ),
};
