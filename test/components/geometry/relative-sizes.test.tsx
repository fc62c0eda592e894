import { render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { Band, Box, brief, Fill, frames } from '../../support/views.tsx';

describe('containerRelativeFrame', () => {
  test.each([
    ['horizontal', {}, [300, 10]],
    ['both', { count: 4, spacing: 20 }, [60, 35]],
    ['horizontal', { count: 4, span: 3, spacing: 20 }, [220, 10]],
    ['both', { length: (whole, axis) => (axis === 'vertical' ? whole / 4 : 5) }, [5, 50]],
  ])('%s %j', (axes, options, size) => {
    const modifiers = [Q.containerRelativeFrame(axes, options), Q.testID('a'), Q.fixedSize()];
    const { frame } = layout(<Fill modifiers={modifiers} />, { width: 300, height: 200 });
    expect(brief(frame('a')).slice(2)).toEqual(size);
  });

  test('it measures a Host’s safe area, and leaves alone a side that fits its content', () => {
    const host = (width) => (
      <Q.Host width={width} safeAreaInsets={{ horizontal: 20 }}>
        <Fill id="a" modifiers={[Q.containerRelativeFrame('both', { count: 2, spacing: 0 })]} />
      </Q.Host>
    );
    const { rerender } = render(host(240));
    expect(brief(frameOf(screen.getByTestId('a')))).toEqual([70, 0, 100, 10]);
    rerender(host(140));
    expect(brief(frameOf(screen.getByTestId('a')))).toEqual([45, 0, 50, 10]);
  });

  test('a length function excludes a count', () => {
    const both = Q.containerRelativeFrame('both', { count: 2, length: () => 1 });
    expect(() => layout(<Fill modifiers={[both]} />)).toThrow('length is given with count');
  });
});

describe('readers of one length', () => {
  test('a WidthReader takes the width, hugs the height, and sees only the true width', () => {
    const build = vi.fn((width) => <Box w={10} h={width / 2} />);
    const result = layout(
      <Q.HStack spacing={0}>
        <Box w={40} h={10} />
        <Q.WidthReader modifiers={[Q.testID('a')]}>{build}</Q.WidthReader>
      </Q.HStack>,
      { width: 200, height: 500 },
    );
    expect(brief(result.frame('a'))).toEqual([40, 0, 160, 80]);
    expect(build.mock.calls).toEqual([[160]]);
  });

  test('a HeightReader follows its row down as well as up', () => {
    const row = (height) => (
      <Q.HStack spacing={0}>
        <Q.HeightReader>{(side) => <Box id="a" w={side} h={side} />}</Q.HeightReader>
        <Box w={10} h={height} />
      </Q.HStack>
    );
    const result = layout(row(50));
    expect(result.size).toEqual({ width: 60, height: 50 });
    result.rerender(row(20));
    expect(result.size).toEqual({ width: 30, height: 20 });
  });
});

describe('equal sizes', () => {
  const member = (id, max, options) => (
    <Q.Rectangle
      modifiers={[
        Q.frame({ idealWidth: max, maxWidth: max, minWidth: 0, height: 10 }),
        Q.equalWidth(options),
        Q.testID(id),
      ]}
    />
  );
  const row = (widest) => (
    <Q.HStack spacing={10} modifiers={[Q.equalSizeContainer()]}>
      {member('a', 20)}
      {member('b', widest)}
      <Q.Spacer minLength={0} />
    </Q.HStack>
  );
  const widths = (result, ...ids) => ids.map((id) => result.frame(id).width);

  test('members take the widest one’s width, and follow it down again', () => {
    const result = layout(row(80), { width: 300 });
    expect(widths(result, 'a', 'b')).toEqual([80, 80]);
    result.rerender(row(30));
    expect(widths(result, 'a', 'b')).toEqual([30, 30]);
  });

  test('members shrink evenly', () => {
    expect(widths(layout(row(80), { width: 120 }), 'a', 'b')).toEqual([50, 50]);
  });

  test('groups and inner containers keep to themselves', () => {
    const result = layout(
      <Q.VStack modifiers={[Q.equalSizeContainer()]}>
        {member('a', 10)}
        {member('b', 20, { group: 'other' })}
        <Q.HStack>{member('c', 15)}</Q.HStack>
        <Q.HStack modifiers={[Q.equalSizeContainer()]}>{member('d', 90)}</Q.HStack>
      </Q.VStack>,
    );
    expect(widths(result, 'a', 'b', 'c', 'd')).toEqual([15, 20, 15, 90]);
  });

  test('heights are those at the width that each member has', () => {
    const result = layout(
      <Q.HStack spacing={0} modifiers={[Q.equalSizeContainer()]}>
        <Fill modifiers={[Q.aspectRatio({ ratio: 2 }), Q.equalHeight()]} />
        <Band
          id="a"
          min={0}
          max={Infinity}
          modifiers={[Q.equalHeight({ alignment: 'bottom' }), Q.testID('frame')]}
        />
      </Q.HStack>,
      { width: 200, height: 400 },
    );
    expect(frames(result, 'a', 'frame')).toEqual({
      a: [100, 40, 100, 10],
      frame: [100, 0, 100, 50],
    });
  });

  test('a member needs a container', () => {
    expect(() => layout(member('a', 10))).toThrow(
      '<Rectangle> equalWidth(): no container says which views to match. Give a view that holds them all the modifier equalSizeContainer().',
    );
  });
});

describe('relativePadding', () => {
  test('pads by a share of the view’s size', () => {
    const result = layout(
      <Box
        id="a"
        w={40}
        h={20}
        modifiers={[Q.relativePadding({ leading: 0.5, vertical: -0.25 })]}
      />,
    );
    expect([result.size, brief(result.frame('a'))]).toEqual([
      { width: 60, height: 10 },
      [20, -5, 40, 20],
    ]);
  });

  test('a flexible view and its padding together take the proposal', () => {
    const { frame } = layout(<Fill id="a" modifiers={[Q.relativePadding(0.25)]} />, {
      width: 300,
      height: 150,
    });
    expect(brief(frame('a'))).toEqual([50, 25, 200, 100]);
  });
});

describe('scaledToFrame', () => {
  test.each([
    [{ width: 80, height: 80 }, [0, 20, 80, 40], [80, 80]],
    [{ width: 80, height: 80, contentMode: 'fill' }, [-40, 0, 160, 80], [80, 80]],
    [
      { width: 80, height: 80, only: 'shrink', alignment: 'bottomTrailing' },
      [40, 60, 40, 20],
      [80, 80],
    ],
    [{ width: 20, height: 20, only: 'grow' }, [-10, 0, 40, 20], [20, 20]],
    [{ height: 10 }, [0, 0, 20, 10], [20, 10]],
    [{}, [0, 25, 100, 50], [100, 100]],
  ])('%j', (options, shown, [width, height]) => {
    const view = <Box id="a" w={40} h={20} modifiers={[Q.scaledToFrame(options)]} />;
    const result = layout(view, { width: 100, height: 100 });
    expect([brief(result.frame('a')), result.size]).toEqual([shown, { width, height }]);
  });

  test('a guide passes out scaled', () => {
    const guide = Q.alignmentGuide('firstTextBaseline', () => 5);
    const { frame } = layout(
      <Q.HStack alignment="firstTextBaseline">
        <Box w={10} h={10} modifiers={[guide, Q.scaledToFrame({ height: 40 })]} />
        <Box id="a" w={1} h={1} />
      </Q.HStack>,
    );
    expect(frame('a').y).toBe(19);
  });
});
