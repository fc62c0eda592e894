import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  font,
  ForEach,
  foregroundStyle,
  frame,
  Group,
  HStack,
  testID,
  Text,
  VStack,
  WidthReader,
} from 'quoin';

export default { title: 'Recipes/15 Proportional table' } satisfies Meta;

const ORDER = [
  { id: 'Cotton paper, 300 g, cut to size and packed flat', count: 2, price: 48 },
  { id: 'Black ink', count: 1, price: 19 },
];

/** Columns of 70, 15 and 15%. The table is only as tall as its rows, so the note lies right below. */
export const Order: StoryObj = {
  parameters: { host: { height: 240 } },
  render: () => (
    <VStack alignment="leading" spacing={10}>
      <WidthReader modifiers={[testID('table')]}>
        {(width) => (
          <VStack spacing={6}>
            <ForEach data={ORDER}>
              {({ id, count, price }) => (
                <HStack alignment="firstTextBaseline" spacing={0}>
                  <Text
                    modifiers={[
                      frame({ width: width * 0.7, alignment: 'leading' }),
                      testID('item'),
                    ]}
                  >
                    {id}
                  </Text>
                  <Group
                    modifiers={[
                      frame({ width: width * 0.15, alignment: 'trailing' }),
                      testID('figure'),
                    ]}
                  >
                    <Text>{count}×</Text>
                    <Text>€{price}</Text>
                  </Group>
                </HStack>
              )}
            </ForEach>
          </VStack>
        )}
      </WidthReader>
      <Text modifiers={[font('footnote'), foregroundStyle('secondary')]}>Prices include tax.</Text>
    </VStack>
  ),
};
