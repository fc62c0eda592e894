import { expect, test } from 'vitest';
import * as Q from 'quoin';
import { Flex, flex, HFlow, HMasonry, testID, Text, VFlow, VMasonry } from 'quoin';
import { layout } from 'quoin/testing';
import { countMeasurements } from '../../support/measurements.ts';
import { Band, Box, Fill, frames } from '../../support/views.tsx';

const boxes = (...sizes) => sizes.map(([w, h], i) => <Box key={i} id={String(i)} w={w} h={h} />);
const each = (result, count, read) =>
  Array.from({ length: count }, (_, i) => read(result.frame(String(i))));
const corners = (result, count) => each(result, count, ({ x, y }) => [x, y]);
const three = boxes([40, 10], [30, 20], [50, 10]);
const LONG = 'A sentence that is too long for one line';

test.each([
  [
    {},
    78,
    [
      [0, 5],
      [48, 0],
      [0, 28],
    ],
  ],
  [
    { alignment: 'bottomTrailing', horizontalSpacing: 2, verticalSpacing: 0 },
    72,
    [
      [0, 10],
      [42, 0],
      [22, 20],
    ],
  ],
  [
    { justified: true },
    100,
    [
      [0, 5],
      [70, 0],
      [0, 28],
    ],
  ],
  [
    { modifiers: [Q.environment('layoutDirection', 'rightToLeft')] },
    78,
    [
      [38, 5],
      [0, 0],
      [28, 28],
    ],
  ],
])('HFlow wraps and aligns, case %#', (props, width, expected) => {
  const result = layout(<HFlow {...props}>{three}</HFlow>, { width: 100 });
  expect([result.size.width, corners(result, 3)]).toEqual([width, expected]);
});

test('VFlow fills columns, and no flow wraps without a length', () => {
  expect(corners(layout(<VFlow>{three}</VFlow>, { height: 40 }), 3)).toEqual([
    [0, 0],
    [5, 18],
    [48, 0],
  ]);
  expect(layout(<HFlow>{three}</HFlow>).size).toEqual({ width: 136, height: 20 });
});

test('a flow lines up baselines, and wraps a text that is longer than a line', () => {
  const texts = ['title', 'caption'].map((style, i) => (
    <Text key={i} modifiers={[Q.font(style), testID(String(i))]}>
      Ab
    </Text>
  ));
  const result = layout(
    <HFlow alignment="leadingFirstTextBaseline">
      {texts}
      <Text modifiers={[testID('long')]}>{LONG}</Text>
    </HFlow>,
    { width: 200 },
  );
  expect(frames(result, '0', '1')).toEqual(
    frames(layout(<Q.HStack alignment="firstTextBaseline">{texts}</Q.HStack>), '0', '1'),
  );
  expect(result.lines('long')).toHaveLength(2);
});

test('3,000 children neither drift nor wrap early', () => {
  const many = boxes(...Array.from({ length: 3000 }, () => [10.1, 10.1]));
  const flow = layout(
    <HFlow horizontalSpacing={0} verticalSpacing={0}>
      {many}
    </HFlow>,
    { width: 10.1 * 50 },
  );
  expect(frames(flow, '2999')).toEqual({ 2999: [494.9, 595.9, 10.1, 10.1] });
  const row = layout(
    <Flex gap={0}>
      <Q.Group modifiers={[flex({ grow: 1 })]}>{many}</Q.Group>
    </Flex>,
    { width: 3000 * 13.3 },
  );
  expect(frames(row, '2999')).toEqual({ 2999: [39886.7, 0, 10.1, 10.1] });
});

test.each([
  ['start', [0, 20]],
  ['center', [30, 50]],
  ['end', [60, 80]],
  ['spaceBetween', [0, 80]],
  ['spaceAround', [15, 65]],
  ['spaceEvenly', [20, 60]],
])('Flex justifies: %s', (justify, expected) => {
  const result = layout(
    <Flex gap={0} justify={justify}>
      {boxes([20, 5], [20, 5])}
    </Flex>,
    { width: 100 },
  );
  expect(each(result, 2, ({ x }) => x)).toEqual(expected);
});

test.each([
  ['stretch', [0, 30]],
  ['start', [0, 10]],
  ['center', [10, 10]],
  ['end', [20, 10]],
  ['baseline', [20, 10]],
])('Flex aligns: %s', (align, expected) => {
  const { y, height } = layout(
    <Flex align={align}>
      <Fill id="a" />
      <Box w={5} h={30} />
    </Flex>,
  ).frame('a');
  expect([y, height]).toEqual(expected);
});

test('children grow by their factors, and shrink down to their minimums', () => {
  const column = (
    <Flex direction="column" gap={10}>
      <Fill id="0" modifiers={[flex({ grow: 1, basis: 0 })]} />
      <Fill id="1" modifiers={[flex({ grow: 3, basis: 10 })]} />
    </Flex>
  );
  expect(each(layout(column, { height: 100 }), 2, ({ height }) => height)).toEqual([20, 70]);
  const row = (
    <Flex gap={0}>
      {[90, 45, 0].map((min, i) => (
        <Band key={i} id={String(i)} min={min} max={200} modifiers={[flex({ basis: 100 })]} />
      ))}
    </Flex>
  );
  expect(each(layout(row, { width: 160 }), 3, ({ width }) => width)).toEqual([90, 45, 25]);
});

test('each wrapped line grows by itself', () => {
  const cells = [0, 1, 2].map((i) => (
    <Fill key={i} id={String(i)} modifiers={[flex({ grow: 1, basis: 40 })]} />
  ));
  expect(frames(layout(<Flex wrap>{cells}</Flex>, { width: 100 }), '1', '2')).toEqual({
    1: [54, 0, 46, 10],
    2: [0, 18, 100, 10],
  });
});

test.each([{ shrink: 1 }, { grow: 1, basis: 0 }])(
  'text re-wraps and gets its height with flex(%j)',
  (factors) => {
    const text = <Text modifiers={[testID('text'), flex(factors)]}>{LONG}</Text>;
    const result = layout(
      <Flex>
        <Box w={52} h={5} />
        {text}
      </Flex>,
      { width: 200 },
    );
    const alone = layout(text, { width: 140 });
    expect(result.lines('text')).toEqual(alone.lines('text'));
    expect(result.size).toEqual({ width: 200, height: alone.size.height });
  },
);

test('nested Flex takes polynomial work', () => {
  const nest = (depth) => (
    <Flex direction={depth % 2 === 0 ? 'row' : 'column'} modifiers={[flex({ grow: 1 })]}>
      <Text>{LONG}</Text>
      {depth > 0 && nest(depth - 1)}
    </Flex>
  );
  const work = (depth) =>
    countMeasurements(() => layout(nest(depth), { width: 2000, height: 2000 }));
  expect(work(24) / work(12)).toBeLessThan(2 ** 4);
});

test('masonry puts each child in the shortest track', () => {
  const tall = boxes([46, 50], [46, 10], [46, 10], [46, 30], [46, 5]);
  const expected = [
    [0, 0],
    [54, 0],
    [54, 12],
    [54, 24],
    [0, 52],
  ];
  for (const columns of [2, { minimum: 40 }]) {
    const result = layout(
      <VMasonry columns={columns} verticalSpacing={2}>
        {tall}
      </VMasonry>,
      { width: 100 },
    );
    expect([result.size, corners(result, 5)]).toEqual([{ width: 100, height: 57 }, expected]);
  }
  const wide = layout(<HMasonry>{boxes([50, 20], [10, 20], [10, 20])}</HMasonry>);
  expect([wide.size, corners(wide, 3)]).toEqual([
    { width: 50, height: 48 },
    [
      [0, 0],
      [0, 28],
      [18, 28],
    ],
  ]);
});
