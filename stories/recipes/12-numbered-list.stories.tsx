import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  alignmentGuide,
  fixedSize,
  ForEach,
  foregroundStyle,
  frame,
  Grid,
  gridColumnAlignment,
  GridRow,
  HorizontalAlignment,
  HStack,
  onPreferenceChange,
  preference,
  preferenceKey,
  Text,
  VStack,
  background,
  GeometryReader,
  Color,
} from 'quoin';

export default { title: 'Recipes/12 Numbered list' } satisfies Meta;

const RUNNERS = [
  { id: 7, name: 'Amara' },
  { id: 42, name: 'Bo' },
  { id: 1038, name: 'Catalina' },
];

const numeral = foregroundStyle('secondary');

/** The plainest way: a column of a Grid is as wide as its widest cell. */
export const WithGrid: StoryObj = {
  render: () => (
    <Grid alignment="leading" verticalSpacing={8}>
      <ForEach data={RUNNERS}>
        {({ id, name }) => (
          <GridRow>
            <Text modifiers={[numeral, gridColumnAlignment('trailing')]}>{id}.</Text>
            <Text>{name}</Text>
          </GridRow>
        )}
      </ForEach>
    </Grid>
  ),
};

const Widest = preferenceKey({ name: 'Widest', defaultValue: 0, reduce: Math.max });

const reportWidth = background(
  <GeometryReader>
    {({ size }) => <Color color="clear" modifiers={[preference(Widest, size.width)]} />}
  </GeometryReader>,
);

function Measured() {
  const [width, setWidth] = useState(0);
  return (
    <VStack alignment="leading" spacing={8} modifiers={[onPreferenceChange(Widest, setWidth)]}>
      <ForEach data={RUNNERS}>
        {({ id, name }) => (
          <HStack>
            <Text
              modifiers={[
                numeral,
                fixedSize(),
                reportWidth,
                frame({ width, alignment: 'trailing' }),
              ]}
            >
              {id}.
            </Text>
            <Text>{name}</Text>
          </HStack>
        )}
      </ForEach>
    </VStack>
  );
}

/** Each number reports its width, and all get the widest. `equalWidth` does this for you. */
export const WithPreference: StoryObj = { render: () => <Measured /> };

const NameStart = HorizontalAlignment.custom(() => 0);

/** A guide passes out of each row, so the stack can line the rows up on their names. */
export const WithGuide: StoryObj = {
  render: () => (
    <VStack alignment={NameStart} spacing={8}>
      <ForEach data={RUNNERS}>
        {({ id, name }) => (
          <HStack>
            <Text modifiers={[numeral]}>{id}.</Text>
            <Text modifiers={[alignmentGuide(NameStart, () => 0)]}>{name}</Text>
          </HStack>
        )}
      </ForEach>
    </VStack>
  ),
};
