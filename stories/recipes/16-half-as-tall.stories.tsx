import type { Meta, StoryObj } from '@storybook/react-vite';
import { aspectRatio, ForEach, foregroundStyle, RoundedRectangle, ScrollView, testID } from 'quoin';

export default { title: 'Recipes/16 Half as tall as wide' } satisfies Meta;

const COLORS = ['teal', 'indigo', 'orange'];

/** A ScrollView proposes no height, so the ratio works it out from the width. */
export const Banners: StoryObj = {
  parameters: { host: { height: 300 } },
  render: () => (
    <ScrollView>
      <ForEach data={COLORS}>
        {(color) => (
          <RoundedRectangle
            cornerRadius={16}
            modifiers={[foregroundStyle(color), aspectRatio({ ratio: 2 }), testID(color)]}
          />
        )}
      </ForEach>
    </ScrollView>
  ),
};
