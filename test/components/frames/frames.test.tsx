import { describe, expect, test } from 'vitest';
import { aspectRatio, fixedSize, frame, offset, padding, position, testID } from 'quoin';
import { Circle, GeometryReader, HStack, VStack } from 'quoin';
import { layout } from 'quoin/testing';
import { Box, Fill, frames } from '../../support/views.tsx';

describe('frame', () => {
  test.each([
    [{ width: 70 }, 200, 70],
    [{ minWidth: 60 }, 200, 60],
    [{ minWidth: 20 }, 200, 40],
    [{ minWidth: 20 }, 30, 30],
    [{ maxWidth: 100 }, 200, 100],
    [{ maxWidth: 100 }, 10, 40],
    [{ maxWidth: 30 }, 10, 30],
    [{ minWidth: 0, maxWidth: Infinity }, 10, 10],
    [{ idealWidth: 90 }, undefined, 90],
    [{ idealWidth: 90 }, 200, 40],
    [{ maxWidth: Infinity }, undefined, 40],
    [{ minWidth: 50, maxWidth: 60 }, undefined, 50],
  ])('%o around a box 40 wide, proposed %s, is %d wide', (options, width, expected) => {
    expect(layout(<Box w={40} h={10} modifiers={[frame(options)]} />, { width }).size.width).toBe(
      expected,
    );
  });

  test('one side may be fixed and the other flexible', () => {
    const result = layout(<Fill modifiers={[frame({ width: 30, maxHeight: 50 })]} />, {
      width: 99,
      height: 99,
    });
    expect(result.size).toEqual({ width: 30, height: 50 });
  });
});

describe('padding', () => {
  test('an edge beats its axis, which beats all', () => {
    const result = layout(
      <Box id="a" w={10} h={10} modifiers={[padding({ all: 1, horizontal: 2, leading: 3 })]} />,
    );
    expect(frames(result, 'a')).toEqual({ a: [3, 1, 10, 10] });
    expect(result.size).toEqual({ width: 15, height: 12 });
  });

  test('it is 16 by default, and never proposes less than 0', () => {
    const result = layout(<Fill id="a" modifiers={[padding()]} />, { width: 20, height: 40 });
    expect(frames(result, 'a')).toEqual({ a: [16, 16, 0, 8] });
  });

  test('it may be negative', () => {
    const result = layout(<Fill id="a" modifiers={[padding(-5)]} />, { width: 20, height: 20 });
    expect(frames(result, 'a')).toEqual({ a: [-5, -5, 30, 30] });
  });
});

describe('aspectRatio', () => {
  test.each([
    ['fit', 100, 100, [100, 50]],
    ['fill', 100, 100, [200, 100]],
    ['fit', undefined, 30, [60, 30]],
    ['fill', 30, undefined, [30, 15]],
    ['fit', undefined, undefined, [10, 10]],
  ])('2:1 to %s %s×%s', (contentMode, width, height, expected) => {
    const { size } = layout(<Fill modifiers={[aspectRatio({ ratio: 2, contentMode })]} />, {
      width,
      height,
    });
    expect([size.width, size.height]).toEqual(expected);
  });

  test('without a ratio it takes that of the ideal size', () => {
    const view = <Fill modifiers={[frame({ idealWidth: 30, idealHeight: 10 }), aspectRatio()]} />;
    expect(layout(view, { width: 90, height: 90 }).size).toEqual({ width: 90, height: 30 });
  });
});

test('fixedSize proposes nothing on the axes named', () => {
  const proposal = { width: 50, height: 50 };
  expect(layout(<Fill modifiers={[fixedSize()]} />, proposal).size).toEqual({
    width: 10,
    height: 10,
  });
  expect(layout(<Fill modifiers={[fixedSize({ vertical: true })]} />, proposal).size).toEqual({
    width: 50,
    height: 10,
  });
});

test('offset moves the view and not its place', () => {
  const result = layout(
    <HStack spacing={0}>
      <Box id="moved" w={10} h={10} modifiers={[offset({ x: 4, y: 5 }), testID('place')]} />
      <Box id="next" w={10} h={10} />
    </HStack>,
  );
  expect(frames(result, 'moved', 'place', 'next')).toEqual({
    moved: [4, 5, 10, 10],
    place: [0, 0, 10, 10],
    next: [10, 0, 10, 10],
  });
});

test('position takes the proposal, and centres the view on the point', () => {
  const result = layout(<Box id="a" w={10} h={20} modifiers={[position({ x: 30, y: 40 })]} />, {
    width: 99,
    height: 88,
  });
  expect(frames(result, 'a')).toEqual({ a: [25, 30, 10, 20] });
  expect(result.size).toEqual({ width: 99, height: 88 });
});

test('a Circle takes the shorter side', () => {
  expect(layout(<Circle />, { width: 80, height: 30 }).size).toEqual({ width: 30, height: 30 });
});

describe('GeometryReader', () => {
  test('it is only ever called with its true size', () => {
    const sizes = [];
    const result = layout(
      <GeometryReader>
        {({ size }) => sizes.push(size) && <Box id="half" w={size.width / 2} h={5} />}
      </GeometryReader>,
      { width: 120, height: 40 },
    );
    expect(sizes).toEqual([{ width: 120, height: 40 }]);
    expect(frames(result, 'half')).toEqual({ half: [0, 0, 60, 5] });
  });

  test('a move renders it again only if it read its position', () => {
    const calls = { size: 0, frame: [] };
    const readsSize = <GeometryReader>{() => void calls.size++}</GeometryReader>;
    const readsFrame = (
      <GeometryReader>{(proxy) => void calls.frame.push(proxy.frame('global').y)}</GeometryReader>
    );
    const column = (top) => (
      <VStack spacing={0} modifiers={[padding({ top })]}>
        {readsSize}
        {readsFrame}
      </VStack>
    );
    layout(column(0), { width: 50 }).rerender(column(7));
    expect(calls).toEqual({ size: 1, frame: [10, 17] });
  });
});
