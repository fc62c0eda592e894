import type { Meta, StoryObj } from '@storybook/react-vite';
import { aspectRatio, Color, ForEach, LazyVGrid, ScrollView, testID } from 'quoin';

export default {
  title: 'Recipes/26 Photo grid',
  parameters: { host: { height: 320 } },
} satisfies Meta;

const PHOTOS = Array.from({ length: 2000 }, (_, id) => ({
  id,
  tint: `oklch(0.72 0.12 ${id * 23})`,
}));

/** As many square cells as fit, at any width. */
export const Adaptive: StoryObj = {
  render: () => (
    <ScrollView>
      <LazyVGrid columns={[{ size: 'adaptive', minimum: 80, spacing: 2 }]} spacing={2}>
        <ForEach data={PHOTOS}>
          {({ tint }) => (
            <Color color={tint} modifiers={[aspectRatio({ ratio: 1 }), testID('photo')]} />
          )}
        </ForEach>
      </LazyVGrid>
    </ScrollView>
  ),
};
