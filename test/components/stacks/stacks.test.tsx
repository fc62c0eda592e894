import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { Divider, HStack, Spacer, Text, VStack, ZStack, layoutPriority, testID } from 'quoin';
import { layout } from 'quoin/testing';
import { Band, Box, Fill, frames } from '../../support/views.tsx';

const widths = (result, ...ids) => ids.map((id) => result.frame(id).width);

describe('sharing the length', () => {
  test('the least flexible child is served first, and the others share what it leaves', () => {
    const result = layout(
      <HStack spacing={0}>
        <Fill id="a" />
        <Band id="b" min={0} max={20} />
        <Fill id="c" />
      </HStack>,
      { width: 120, height: 10 },
    );
    expect(widths(result, 'a', 'b', 'c')).toEqual([50, 20, 50]);
  });

  test('a higher priority gets all but the minimums of the others', () => {
    const result = layout(
      <HStack spacing={10}>
        <Band id="a" min={25} max={500} />
        <Band id="b" min={0} max={500} modifiers={[layoutPriority(1)]} />
      </HStack>,
      { width: 200 },
    );
    expect(widths(result, 'a', 'b')).toEqual([25, 165]);
  });

  test('among unbounded children the larger minimum goes first', () => {
    const result = layout(
      <HStack spacing={0}>
        <Fill id="a" />
        <Band id="b" min={70} max={Infinity} />
      </HStack>,
      { width: 100, height: 10 },
    );
    expect(widths(result, 'a', 'b')).toEqual([30, 70]);
  });

  test.each([
    ['an overlay', Q.overlay(<Fill />), 100],
    ['fixedSize', Q.fixedSize({ vertical: true }), 50],
    ['opacity', Q.opacity(0.5), 100],
    ['padding', Q.padding(0), 50],
    ['a frame', Q.frame({ height: 10 }), 50],
  ])('a priority inside %s leads to a width of…', (_, outer, width) => {
    const result = layout(
      <HStack spacing={0}>
        <Fill id="a" modifiers={[layoutPriority(1), outer]} />
        <Fill />
      </HStack>,
      { width: 100, height: 10 },
    );
    expect(result.frame('a').width).toBe(width);
  });

  test('children that cannot shrink make the stack overflow', () => {
    const row = (
      <HStack>
        <Box w={80} h={10} />
        <Box w={80} h={30} />
      </HStack>
    );
    expect(layout(row, { width: 100 }).size).toEqual({ width: 168, height: 30 });
  });

  test('with no thickness proposed, children are placed with the thickness of the stack', () => {
    const result = layout(
      <HStack spacing={0}>
        <Box w={10} h={45} />
        <Fill id="fill" />
      </HStack>,
      { width: 30 },
    );
    expect(frames(result, 'fill')).toEqual({ fill: [10, 0, 20, 45] });
  });

  test('10,000 rows of fractional height end exactly where the stack does', () => {
    const rows = Array.from({ length: 10_000 }, (_, i) => (
      <Box key={i} w={10} h={20.3} id={i === 9999 && 'last'} />
    ));
    const result = layout(<VStack spacing={0.7}>{rows}</VStack>);
    expect(result.frame('last').y).toBeCloseTo(9999 * 21, 2);
  });
});

describe('gaps', () => {
  const gapOf = (first, second, options) => {
    const result = layout(
      <VStack>
        <Q.Group modifiers={[testID('a')]}>{first}</Q.Group>
        <Q.Group modifiers={[testID('b')]}>{second}</Q.Group>
      </VStack>,
      options,
    );
    return result.frame('b').y - result.frame('a').y - result.frame('a').height;
  };
  const box = <Box w={10} h={10} />;
  const text = <Text>Body</Text>;

  // Inter at 17 points: ascent 16.47, descent 4.10, cap height 12.37, and 3 of air.
  test.each([
    ['two boxes', box, box, 8],
    ['a box and a Spacer', box, <Spacer />, 0],
    ['a box above text', box, text, 7.1],
    ['text above a box', text, box, 11.2],
    ['two texts', text, text, 2],
    ['text above text of a fixed size', text, <Text modifiers={[Q.font({ size: 20 })]}>A</Text>, 0],
    ['text and padded text', text, <Text modifiers={[Q.padding({ top: 1 })]}>A</Text>, 11.2],
    ['text padded at its sides', text, <Text modifiers={[Q.padding({ leading: 1 })]}>A</Text>, 2],
    ['a box and text in a frame', box, <Text modifiers={[Q.frame({ height: 30 })]}>A</Text>, 8],
    [
      'text and a stack that starts with text',
      text,
      <VStack>
        {text}
        {box}
      </VStack>,
      2,
    ],
    [
      'text and a row of text and a Spacer',
      text,
      <HStack>
        {text}
        <Spacer />
      </HStack>,
      2,
    ],
  ])('between %s', (_, first, second, gap) => {
    expect(gapOf(first, second)).toBeCloseTo(gap, 1);
  });

  test('the gap between texts is rounded up to a device pixel', () => {
    expect(gapOf(text, text, { scale: 2 })).toBeCloseTo(1.5, 3);
  });

  test('explicit spacing applies beside a Spacer, and may be negative', () => {
    const result = layout(
      <HStack spacing={-4}>
        <Box w={10} h={10} />
        <Spacer minLength={20} />
        <Box id="b" w={10} h={10} />
      </HStack>,
    );
    expect(result.frame('b').x).toBe(22);
    expect(result.size.width).toBe(32);
  });
});

describe('Spacer and Divider', () => {
  test.each([[{ width: 20 }], [{ width: 20, height: 5 }], [{ maxWidth: 20 }]])(
    'a Spacer in a frame of %o keeps its gaps of 0',
    (size) => {
      const result = layout(
        <HStack>
          <Box w={10} h={10} />
          <Spacer modifiers={[Q.frame(size)]} />
          <Box id="b" w={10} h={10} />
        </HStack>,
        { width: 100 },
      );
      expect(result.frame('b').x).toBe(30);
    },
  );

  test('a Spacer outside a stack grows on both axes', () => {
    expect(layout(<Spacer />, { width: 50 }).size).toEqual({ width: 50, height: 8 });
  });

  test('a Divider is one device pixel thick', () => {
    expect(layout(<Divider />, { width: 50, scale: 4 }).size).toEqual({ width: 50, height: 0.25 });
  });

  test('the axis of a row reaches a Divider in an overlay', () => {
    const result = layout(
      <HStack>
        <Box w={30} h={20} modifiers={[Q.overlay(<Divider modifiers={[testID('d')]} />)]} />
      </HStack>,
    );
    expect(frames(result, 'd')).toEqual({ d: [14.5, 0, 1, 20] });
  });
});

describe('ZStack', () => {
  test('only the children of highest priority decide its size', () => {
    const result = layout(
      <ZStack>
        <Fill id="fill" />
        <Box w={40} h={20} modifiers={[layoutPriority(1)]} />
      </ZStack>,
      { width: 100, height: 100 },
    );
    expect(frames(result, 'fill')).toEqual({ fill: [0, 0, 40, 20] });
  });

  test('explicit guides widen it', () => {
    const result = layout(
      <ZStack alignment="topLeading">
        <Box id="a" w={20} h={20} />
        <Box id="b" w={20} h={20} modifiers={[Q.alignmentGuide('leading', (d) => d.width)]} />
      </ZStack>,
    );
    expect(frames(result, 'a', 'b')).toEqual({ a: [20, 0, 20, 20], b: [0, 0, 20, 20] });
    expect(result.size.width).toBe(40);
  });
});

describe('right to left', () => {
  const mirrored = Q.environment('layoutDirection', 'rightToLeft');

  test('a long row runs from the right', () => {
    const boxes = Array.from({ length: 40 }, (_, i) => <Box key={i} id={`b${i}`} w={10} h={10} />);
    const result = layout(
      <HStack spacing={2} modifiers={[mirrored]}>
        {boxes}
      </HStack>,
    );
    expect(['b0', 'b17', 'b39'].map((id) => result.frame(id).x)).toEqual([468, 264, 0]);
  });

  test('leading edges, guides, padding and offsets are mirrored', () => {
    const result = layout(
      <VStack alignment="leading" spacing={0} modifiers={[mirrored]}>
        <Box w={100} h={10} />
        <Box id="guide" w={20} h={10} modifiers={[Q.alignmentGuide('leading', () => -5)]} />
        <Box id="padded" w={20} h={10} modifiers={[Q.padding({ leading: 30 })]} />
        <Box id="moved" w={20} h={10} modifiers={[Q.offset({ x: 7 })]} />
      </VStack>,
    );
    expect(['guide', 'padded', 'moved'].map((id) => result.frame(id).x)).toEqual([75, 50, 73]);
  });
});
