import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import {
  alignmentGuide,
  HorizontalAlignment,
  HStack,
  Text,
  testID,
  VerticalAlignment,
  VStack,
} from 'quoin';
import { layout } from 'quoin/testing';
import { Box } from '../../support/views.tsx';

const ASCENT = (17 * 1984) / 2048;
const HEIGHT = ASCENT + (17 * 494) / 2048 + 22;

describe('the 15 alignments', () => {
  const columns = { leading: 0, center: 45, trailing: 90 };
  const names = {
    leading: ['topLeading', 'leading', 'bottomLeading'],
    center: ['top', 'center', 'bottom'],
    trailing: ['topTrailing', 'trailing', 'bottomTrailing'],
  };
  const rows = [0, (HEIGHT - 10) / 2, HEIGHT - 10, ASCENT - 10, ASCENT + 22 - 10];
  const cases = Object.entries(columns).flatMap(([side, x]) =>
    [...names[side], `${side}FirstTextBaseline`, `${side}LastTextBaseline`].map((name, row) => [
      name,
      x,
      rows[row],
    ]),
  );

  test.each(cases)('an overlay at %s', (alignment, x, y) => {
    const mark = Q.overlay(<Box id="mark" w={10} h={10} />, { alignment });
    const found = layout(
      <Text modifiers={[Q.frame({ width: 100 }), mark]}>{'one\ntwo'}</Text>,
    ).frame('mark');
    expect(found.x).toBe(x);
    expect(found.y).toBeCloseTo(y, 3);
  });
});

describe('baselines', () => {
  /** Where the first baseline of a view lies, read off a box that stands on it. */
  const baselineOf = (view, alignment = 'firstTextBaseline') => {
    const result = layout(
      <HStack alignment={alignment}>
        <Q.Group modifiers={[testID('view')]}>{view}</Q.Group>
        <Box id="probe" w={1} h={0} />
      </HStack>,
    );
    return result.frame('probe').y - result.frame('view').y;
  };

  test.each([
    ['a box', <Box w={10} h={30} />, 30],
    ['padded text', <Text modifiers={[Q.padding(5)]}>A</Text>, ASCENT + 5],
    ['offset text', <Text modifiers={[Q.offset({ y: 50 })]}>A</Text>, ASCENT],
    [
      'a box under an overlay of text',
      <Box w={50} h={90} modifiers={[Q.overlay(<Text>A</Text>)]} />,
      90,
    ],
    [
      'text below a box',
      <VStack spacing={0}>
        <Box w={5} h={30} />
        <Text>A</Text>
      </VStack>,
      30 + ASCENT,
    ],
  ])('of %s', (_, view, expected) => {
    expect(baselineOf(view)).toBeCloseTo(expected, 3);
  });

  test('the last baseline of a column is that of its lowest text', () => {
    const column = (
      <VStack spacing={22 - (HEIGHT - 22)}>
        <Text>A</Text>
        <Text>B</Text>
      </VStack>
    );
    expect(baselineOf(column, 'lastTextBaseline')).toBeCloseTo(ASCENT + 22, 3);
  });

  test('a row of greedy views lines up on its baselines', () => {
    const greedy = Q.frame({ maxWidth: Infinity, maxHeight: Infinity });
    const result = layout(
      <VStack>
        <HStack alignment="firstTextBaseline">
          <Text modifiers={[testID('a'), greedy]}>A</Text>
          <Text modifiers={[testID('b')]}>B</Text>
        </HStack>
        <Box w={10} h={10} />
      </VStack>,
      { width: 200, height: 200 },
    );
    expect(result.frame('a').y).toBeCloseTo(result.frame('b').y, 3);
    expect(result.size.height).toBeCloseTo(200, 3);
  });
});

describe('explicit guides', () => {
  const Quarter = HorizontalAlignment.custom((d) => d.width / 4);
  const xOf = (alignment, view) => {
    const result = layout(
      <VStack alignment={alignment}>
        <Q.Group modifiers={[testID('view')]}>{view}</Q.Group>
        <Box id="probe" w={0} h={1} />
      </VStack>,
    );
    return result.frame('probe').x - result.frame('view').x;
  };
  const marked = (guide, value) => (
    <Box w={40} h={5} modifiers={[alignmentGuide(guide, () => value)]} />
  );

  test('a custom guide has its default until it is set', () => {
    expect(xOf(Quarter, <Box w={40} h={5} />)).toBe(10);
    expect(xOf(Quarter, marked(Quarter, 33))).toBe(33);
  });

  test('a guide passes out through modifiers, shifted', () => {
    const view = (
      <Q.Group modifiers={[Q.padding(6), Q.frame({ width: 72 })]}>{marked('leading', 3)}</Q.Group>
    );
    expect(xOf('leading', view)).toBe(19);
  });

  test('an edge guide stops at a container, and a custom one passes out as the mean', () => {
    expect(xOf('leading', <HStack>{marked('leading', 7)}</HStack>)).toBe(0);
    const row = (
      <HStack spacing={0}>
        {marked(Quarter, 0)}
        <Box w={10} h={5} />
        {marked(Quarter, 10)}
      </HStack>
    );
    expect(xOf(Quarter, row)).toBe(30);
  });

  test('dimensions tell explicit values from defaults, and the two centres apart', () => {
    let seen;
    const read = (d) => {
      seen = [d.explicit('top'), d.explicit('bottom'), d.guide('bottom')];
      seen.push(d.guide(HorizontalAlignment.center), d.guide(VerticalAlignment.center));
      return 0;
    };
    xOf(
      'leading',
      <Box
        w={40}
        h={10}
        modifiers={[alignmentGuide('top', () => 3), alignmentGuide('leading', read)]}
      />,
    );
    expect(seen).toEqual([3, undefined, 10, 20, 5]);
  });

  test('a badge is moved by its own guides', () => {
    const badge = (
      <Box
        id="badge"
        w={10}
        h={10}
        modifiers={[
          alignmentGuide('top', (d) => d.height / 2),
          alignmentGuide('trailing', (d) => d.width / 2),
        ]}
      />
    );
    const result = layout(
      <Box w={50} h={50} modifiers={[Q.overlay(badge, { alignment: 'topTrailing' })]} />,
    );
    expect(result.frame('badge')).toMatchObject({ x: 45, y: -5 });
    expect(result.size).toEqual({ width: 50, height: 50 });
  });
});
