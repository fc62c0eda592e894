import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  font,
  ForEach,
  foregroundStyle,
  frame,
  GeometryReader,
  Layout,
  RoundedRectangle,
  testID,
  Text,
  VStack,
  type LayoutSubview,
} from 'quoin';

export default { title: 'Recipes/21 Pages' } satisfies Meta;

const PAGE = { width: 240, height: 140 };
const [MARGIN, ROW_GAP, PAGE_GAP] = [14, 6, 12];
const PITCH = PAGE.height + PAGE_GAP;
const COLUMN = { width: PAGE.width - 2 * MARGIN, height: undefined };

/** A row that would cross the bottom margin starts the next page. */
function deal(rows: readonly LayoutSubview[]) {
  let [page, y] = [0, MARGIN];
  return rows.map((row) => {
    const { height } = row.sizeThatFits(COLUMN);
    if (y > MARGIN && y + height > PAGE.height - MARGIN) [page, y] = [page + 1, MARGIN];
    const top = page * PITCH + y;
    y += height + ROW_GAP;
    return { row, page, top };
  });
}

const pages: Layout = {
  sizeThatFits: (_, rows) => ({
    width: PAGE.width,
    height: (deal(rows).at(-1)?.page ?? 0) * PITCH + PAGE.height,
  }),
  placeSubviews(_bounds, _proposal, rows) {
    for (const { row, top } of deal(rows)) row.place({ x: MARGIN, y: top }, { proposal: COLUMN });
  },
};

const sheets = (
  <GeometryReader>
    {({ size }) => (
      <VStack spacing={PAGE_GAP}>
        {Array.from({ length: Math.ceil(size.height / PITCH) }, (_, page) => (
          <RoundedRectangle
            key={page}
            cornerRadius={8}
            modifiers={[foregroundStyle('quaternary'), frame(PAGE), testID('page')]}
          />
        ))}
      </VStack>
    )}
  </GeometryReader>
);

const STEPS = [
  'Set the type.',
  'Lift the lines from the stick to the galley, and tie them with cord.',
  'Pull a proof and read it twice, once for sense and once for spelling.',
  'Correct it.',
  'Lock the forme.',
  'Ink the rollers evenly, and print a few sheets of waste.',
  'Clean up.',
];

/** A layout deals the rows, and its background draws as many sheets as it came to. */
export const Steps: StoryObj = {
  render: () => (
    <Layout layout={pages} modifiers={[font('subheadline'), background(sheets)]}>
      <ForEach data={STEPS}>
        {(step, index) => (
          <Text modifiers={[testID('row')]}>
            {index + 1}. {step}
          </Text>
        )}
      </ForEach>
    </Layout>
  ),
};
