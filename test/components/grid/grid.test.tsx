import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { Divider, ForEach, Grid, GridRow, gridCellColumns, HStack, testID, Text } from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Band, Box, Fill, frames } from '../../support/views.tsx';

const twoBoxes = (
  <GridRow>
    <Box id="a" w={20} h={10} />
    <Box id="b" w={40} h={30} />
  </GridRow>
);

test('columns and rows take their largest cell, and empty rows vanish', () => {
  const result = layout(
    <Grid horizontalSpacing={2} verticalSpacing={4}>
      {twoBoxes}
      <GridRow />
      <ForEach data={[1]}>
        {() => (
          <GridRow>
            <Box id="c" w={60} h={6} />
          </GridRow>
        )}
      </ForEach>
    </Grid>,
  );
  expect(result.size).toEqual({ width: 102, height: 40 });
  expect(frames(result, 'a', 'b', 'c')).toEqual({
    a: [20, 10, 20, 10],
    b: [62, 0, 40, 30],
    c: [0, 34, 60, 6],
  });
});

test('flexible cells share what the less flexible leave, by priority', () => {
  const row = (priority) => (
    <Grid horizontalSpacing={0}>
      <GridRow>
        <Fill id="a" modifiers={[Q.layoutPriority(priority)]} />
        <Band id="b" min={5} max={20} />
        <Fill id="c" />
      </GridRow>
    </Grid>
  );
  const widths = (priority) =>
    ['a', 'b', 'c'].map((id) => layout(row(priority), { width: 120, height: 10 }).frame(id).width);
  expect(widths(0)).toEqual([50, 20, 50]);
  expect(widths(1)).toEqual([120, 5, 0]);
});

test('a span spreads its shortfall, first over columns with no cell of their own', () => {
  const grid = (count) => (
    <Grid horizontalSpacing={0}>
      {twoBoxes}
      <GridRow>
        <Box w={100} h={1} modifiers={[gridCellColumns(count)]} />
      </GridRow>
    </Grid>
  );
  expect(layout(grid(2)).frame('b').x).toBe(50);
  expect(layout(grid(3)).frame('b').x).toBe(20);
});

test('a flexible span leaves the other columns their share', () => {
  const result = layout(
    <Grid horizontalSpacing={0} verticalSpacing={0}>
      <GridRow>
        <Fill id="wide" modifiers={[gridCellColumns(2)]} />
        <Fill id="last" />
      </GridRow>
      <GridRow>
        <Fill />
        <Fill />
        <Fill />
      </GridRow>
    </Grid>,
    { width: 90, height: 20 },
  );
  expect(frames(result, 'wide', 'last')).toEqual({ wide: [0, 0, 60, 10], last: [60, 0, 30, 10] });
});

test('a Divider spans the grid, and stretches it unless it is unsized', () => {
  const grid = (modifier) => (
    <Grid>
      {twoBoxes}
      <Divider modifiers={[testID('line'), modifier]} />
    </Grid>
  );
  expect(layout(grid(), { width: 200 }).frame('line').width).toBe(200);
  expect(
    layout(grid(Q.gridCellUnsizedAxes('horizontal')), { width: 200 }).frame('line').width,
  ).toBe(68);
});

test('an anchor beats the column and the row, which beat the Grid; all mirror', () => {
  const grid = (direction) => (
    <Grid
      alignment="topLeading"
      horizontalSpacing={0}
      verticalSpacing={0}
      modifiers={[Q.environment('layoutDirection', direction)]}
    >
      <GridRow alignment="bottom">
        <Box id="a" w={10} h={10} modifiers={[Q.gridColumnAlignment('trailing')]} />
        <Box
          id="b"
          w={10}
          h={10}
          modifiers={[Q.gridCellAnchor({ x: 0.25, y: 0.5 }), Q.padding(0)]}
        />
        <Box w={0} h={50} />
      </GridRow>
      <GridRow>
        <Box w={50} h={5} />
        <Box w={50} h={5} />
      </GridRow>
    </Grid>
  );
  expect(frames(layout(grid('leftToRight')), 'a', 'b')).toEqual({
    a: [40, 40, 10, 10],
    b: [60, 20, 10, 10],
  });
  expect(frames(layout(grid('rightToLeft')), 'a', 'b')).toEqual({
    a: [50, 40, 10, 10],
    b: [30, 20, 10, 10],
  });
});

test('a row lines up on baselines as an HStack does, and follows a new alignment', () => {
  const cells = [
    <Text key="a" modifiers={[Q.font('largeTitle'), testID('a')]}>
      12
    </Text>,
    <Text key="b" modifiers={[testID('b')]}>
      {'two\nlines'}
    </Text>,
  ];
  const result = layout(<Grid />);
  for (const alignment of ['firstTextBaseline', 'lastTextBaseline', 'top']) {
    result.rerender(
      <Grid>
        <GridRow alignment={alignment}>{cells}</GridRow>
      </Grid>,
    );
    const stack = layout(<HStack alignment={alignment}>{cells}</HStack>);
    expect(frames(result, 'a', 'b')).toEqual(frames(stack, 'a', 'b'));
    expect(result.size.height).toBeCloseTo(stack.size.height);
  }
});

test('a row gives its modifiers to each cell, also outside a Grid', () => {
  const row = (
    <GridRow modifiers={[Q.padding(5)]}>
      <Box w={10} h={10} />
      <Box w={10} h={10} />
    </GridRow>
  );
  expect(layout(<Grid>{row}</Grid>).size).toEqual({ width: 48, height: 20 });
  expect(layout(<Q.VStack>{row}</Q.VStack>).size).toEqual({ width: 20, height: 48 });
});

test('bad cell settings name the modifier and the remedy', () => {
  const cell = (modifier) =>
    layout(
      <Grid>
        <GridRow>
          <Fill modifiers={[modifier]} />
        </GridRow>
      </Grid>,
    );
  expect(() => cell(Q.gridCellAnchor('middle'))).toThrow(
    'gridCellAnchor(): the anchor is "middle". Use one of',
  );
  expect(cell(gridCellColumns(0)).size.width).toBe(10);
  expect(takeMessages()).toEqual([
    expect.stringContaining('gridCellColumns(): the count is 0, so 1 is used'),
  ]);
});

test('rows are found inside a Section, and follow its changes', () => {
  const grid = (widths) => (
    <Grid>
      <Q.Section>
        <ForEach data={widths}>
          {(w) => (
            <GridRow>
              <Box w={w} h={10} />
              <Box w={5} h={10} />
            </GridRow>
          )}
        </ForEach>
      </Q.Section>
    </Grid>
  );
  const result = layout(grid([10]));
  result.rerender(grid([10, 30]));
  expect(result.size).toEqual({ width: 43, height: 28 });
});

describe('default gaps', () => {
  const Row = ({ ids }) => (
    <GridRow>
      {ids.map((id) => (
        <Text key={id} modifiers={[testID(id)]}>
          {id}
        </Text>
      ))}
    </GridRow>
  );
  const stacked = () =>
    layout(
      <Q.VStack>
        <Text>a</Text>
        <Text modifiers={[testID('c')]}>c</Text>
      </Q.VStack>,
    ).frame('c').y;

  test('rows of text are parted as in a VStack, in a lazy grid too', () => {
    const grid = layout(
      <Grid>
        <Row ids={['a', 'b']} />
        <Row ids={['c', 'd']} />
      </Grid>,
    );
    const lazy = layout(
      <Q.LazyVGrid columns={[{ size: 40 }, { size: 40 }]}>
        {[...'abcd'].map((id) => (
          <Text key={id} modifiers={[testID(id)]}>
            {id}
          </Text>
        ))}
      </Q.LazyVGrid>,
      { width: 100 },
    );
    expect([grid.frame('c').y, lazy.frame('c').y]).toEqual([stacked(), stacked()]);
  });

  test('the two cells that want most decide', () => {
    const grid = layout(
      <Grid>
        <GridRow>
          <Text>a</Text>
          <Box w={5} h={40} />
        </GridRow>
        <GridRow>
          <Text>c</Text>
          <Box id="d" w={5} h={40} />
        </GridRow>
      </Grid>,
    );
    expect(grid.frame('d').y).toBe(48);
  });

  test('there is none beside a Spacer, or where no two cells meet, unless one is given', () => {
    const spaced = (
      <GridRow>
        <Box w={10} h={10} />
        <Q.Spacer minLength={0} />
        <Box w={10} h={10} />
      </GridRow>
    );
    const span = (
      <GridRow>
        <Box w={10} h={10} modifiers={[gridCellColumns(3)]} />
      </GridRow>
    );
    const widths = (props) =>
      [spaced, span].map((row) => layout(<Grid {...props}>{row}</Grid>).size.width);
    expect(widths({})).toEqual([20, 10]);
    expect(widths({ horizontalSpacing: 6 })).toEqual([32, 12]);
  });

  test('an empty Grid leaves none around itself', () => {
    expect(
      layout(
        <HStack>
          <Box w={10} h={10} />
          <Grid />
          <Box w={10} h={10} />
        </HStack>,
      ).size.width,
    ).toBe(20);
  });
});

describe('settings on one cell', () => {
  const under = (modifiers, rowModifiers) =>
    layout(
      <Grid horizontalSpacing={0} verticalSpacing={0}>
        <GridRow>
          {[0, 1, 2, 3, 4, 5].map((key) => (
            <Box key={key} w={20} h={10} />
          ))}
        </GridRow>
        <GridRow modifiers={rowModifiers}>
          <Box id="a" w={10} h={10} modifiers={modifiers} />
        </GridRow>
      </Grid>,
    ).frame('a').x;

  test('the anchor nearer the view holds, so a cell’s beats its row’s', () => {
    expect(under([Q.gridCellAnchor('trailing'), Q.gridCellAnchor('leading')])).toBe(10);
    expect(under([Q.gridCellAnchor('leading')], [Q.gridCellAnchor('trailing')])).toBe(0);
  });

  test('span counts above 1 add up', () => {
    const spanning = (...counts) =>
      under([counts.map(gridCellColumns), Q.gridCellAnchor('trailing')]);
    expect([spanning(2, 3), spanning(1, 3), spanning(2, 1)]).toEqual([90, 50, 30]);
  });

  test('unsized axes join', () => {
    const unsized = [Q.gridCellUnsizedAxes('horizontal'), Q.gridCellUnsizedAxes('vertical')];
    const grid = (
      <Grid>
        <GridRow>
          <Box w={20} h={10} />
          <Box w={20} h={10} />
        </GridRow>
        <GridRow>
          <Box w={20} h={30} />
          <Fill id="a" modifiers={unsized} />
        </GridRow>
      </Grid>
    );
    expect(frames(layout(grid, { width: 200, height: 200 }), 'a')).toEqual({ a: [28, 18, 20, 30] });
  });
});
