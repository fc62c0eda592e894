import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  aspectRatio,
  background,
  Capsule,
  ForEach,
  foregroundStyle,
  frame,
  HFlow,
  HMasonry,
  padding,
  RoundedRectangle,
  testID,
  Text,
  VMasonry,
} from 'quoin';

export default { title: 'Recipes/26 Tags and masonry' } satisfies Meta;

const WORDS = 'Ascender Baseline Counter Em Kerning Ligature Pica Quoin Serif Widow'.split(' ');

/** Tags flow onto new lines, and every line but the last reaches both edges. */
export const Tags: StoryObj = {
  render: () => (
    <HFlow justified>
      <ForEach data={WORDS}>
        {(word) => (
          <Text
            modifiers={[
              padding({ horizontal: 12, vertical: 6 }),
              background('quaternary', { in: <Capsule /> }),
              testID(word),
            ]}
          >
            {word}
          </Text>
        )}
      </ForEach>
    </HFlow>
  ),
};

const PHOTOS = [
  { id: 'teal', ratio: 0.75 },
  { id: 'indigo', ratio: 1.5 },
  { id: 'orange', ratio: 1 },
  { id: 'pink', ratio: 1 },
  { id: 'mint', ratio: 0.8 },
  { id: 'blue', ratio: 2 },
];

const photos = (
  <ForEach data={PHOTOS}>
    {({ id, ratio }) => (
      <RoundedRectangle
        cornerRadius={10}
        modifiers={[foregroundStyle(id), aspectRatio({ ratio, contentMode: 'fit' }), testID(id)]}
      />
    )}
  </ForEach>
);

/** Each photo keeps its shape, and goes to the shortest column. */
export const Columns: StoryObj = {
  render: () => <VMasonry columns={{ minimum: 100 }}>{photos}</VMasonry>,
};

/** The same photos in rows. */
export const Rows: StoryObj = {
  render: () => (
    <HMasonry rows={2} modifiers={[frame({ height: 168 })]}>
      {photos}
    </HMasonry>
  ),
};
