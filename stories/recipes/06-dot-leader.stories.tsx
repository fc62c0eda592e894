import type { Meta, StoryObj } from '@storybook/react-vite';
import { ForEach, HStack, monospacedDigit, Path, Text, VStack, type TextRenderer } from 'quoin';

export default { title: 'Recipes/06 Dot leader' } satisfies Meta;

const PITCH = 6;

const leader: TextRenderer = {
  sizeThatFits(proposal, text) {
    const { width, height } = text.sizeThatFits(proposal);
    return { width: proposal.width ?? width, height };
  },
  draw(layout, context) {
    context.draw(layout);
    const last = layout.at(-1)?.typographicBounds;
    if (!last) return;

    const dots = new Path();
    const first = Math.ceil((last.origin.x + last.width + 4) / PITCH) * PITCH;
    for (let x = first; x + 2 <= layout.size.width; x += PITCH) {
      dots.addEllipse({ x, y: last.origin.y - 2, width: 2, height: 2 });
    }
    context.fill(dots, 'secondary');
  },
};

const CHAPTERS = [
  { id: 'Preface', page: 7 },
  { id: 'Of the composing stick, and the manner of holding it', page: 19 },
  { id: 'Locking up', page: 114 },
];

/** Dots run from the end of the last wrapped line to the margin. */
export const Contents: StoryObj = {
  render: () => (
    <VStack spacing={10}>
      <ForEach data={CHAPTERS}>
        {({ id, page }) => (
          <HStack alignment="lastTextBaseline" spacing={4}>
            <Text renderer={leader}>{id}</Text>
            <Text modifiers={[monospacedDigit()]}>{page}</Text>
          </HStack>
        )}
      </ForEach>
    </VStack>
  ),
};
