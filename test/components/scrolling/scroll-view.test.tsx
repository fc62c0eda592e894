import { act } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { ForEach, ScrollView, ScrollViewReader, testID, VStack } from 'quoin';
import { layout } from 'quoin/testing';
import { countMeasurements } from '../../support/measurements.ts';
import { takeMessages } from '../../support/console.ts';
import { Box, Fill, frames } from '../../support/views.tsx';

const ROOM = { width: 100, height: 100 };
const marked = [testID('scroll')];

describe('size', () => {
  test.each([
    [{}, [50, 300], ROOM, [50, 100]],
    [{ axes: 'horizontal' }, [300, 50], ROOM, [100, 50]],
    [{}, [50, 300], {}, [50, 300]],
    [{ shrinkToFit: true }, [50, 30], ROOM, [50, 30]],
    [{ shrinkToFit: true }, [50, 300], ROOM, [50, 100]],
  ])('%o around %o, proposed %o', (props, [w, h], proposal, [width, height]) => {
    const view = (
      <ScrollView {...props}>
        <Box w={w} h={h} />
      </ScrollView>
    );
    expect(layout(view, proposal).size).toEqual({ width, height });
  });

  test('it takes the width if its content is a share of that', () => {
    const half = Q.containerRelativeFrame('horizontal', { count: 2, spacing: 0 });
    const result = layout(
      <Q.ZStack>
        <ScrollView>
          <Fill id="half" modifiers={[half]} />
        </ScrollView>
      </Q.ZStack>,
      ROOM,
    );
    expect([result.size.width, result.frame('half').width]).toEqual([100, 50]);
  });

  test('under a bar it keeps its frame, and insets its content', () => {
    const bar = Q.safeAreaInset(<Fill modifiers={[Q.frame({ height: 22 })]} />, { edge: 'top' });
    const result = layout(
      <ScrollView modifiers={[marked, bar]}>
        <Box id="content" w={100} h={300} />
      </ScrollView>,
      ROOM,
    );
    expect(frames(result, 'scroll', 'content')).toEqual({
      scroll: [0, 0, 100, 100],
      content: [0, 30, 100, 300],
    });
    result.scroll('scroll', { y: Infinity });
    expect(result.frame('content').y).toBe(-200);
  });
});

test('right to left, it starts at the right and scrolls leftwards', () => {
  const mirrored = Q.environment('layoutDirection', 'rightToLeft');
  const result = layout(
    <ScrollView axes="horizontal" modifiers={[marked, mirrored]}>
      <Box id="content" w={300} h={10} />
    </ScrollView>,
    ROOM,
  );
  expect(result.frame('content').x).toBe(-200);
  result.scroll('scroll', { x: 50 });
  expect(result.frame('content').x).toBe(-150);
});

test('its geometry is reported, and the offset is kept within content that shrinks', () => {
  const handler = vi.fn();
  const view = (h) => (
    <ScrollView modifiers={[marked, Q.onScrollGeometryChange((g) => g, handler)]}>
      <Box w={80} h={h} />
    </ScrollView>
  );
  const result = layout(view(300), ROOM);
  result.scroll('scroll', { y: 120 });
  expect(handler.mock.lastCall[0]).toEqual({
    contentOffset: { x: 0, y: 120 },
    contentSize: { width: 80, height: 300 },
    contentInsets: { top: 0, leading: 0, bottom: 0, trailing: 0 },
    containerSize: { width: 80, height: 100 },
    edgeDistances: { top: 120, leading: 0, bottom: 80, trailing: 0 },
  });
  result.rerender(view(150));
  expect(handler.mock.calls.map(([{ contentOffset }]) => contentOffset.y)).toEqual([0, 120, 50]);
});

test('scrolling measures nothing, and renders only a reader of the offset', () => {
  const calls = { size: 0, frame: [] };
  const result = layout(
    <ScrollView modifiers={marked}>
      <Q.GeometryReader>{() => void calls.size++}</Q.GeometryReader>
      <Q.GeometryReader>
        {(proxy) => void calls.frame.push(proxy.frame('global').y)}
      </Q.GeometryReader>
      <Box w={10} h={500} />
    </ScrollView>,
    ROOM,
  );
  const measured = countMeasurements(() => result.scroll('scroll', { y: 30 }));
  expect(calls).toEqual({ size: 1, frame: [18, -12] });
  expect(measured).toBe(0);
});

describe('scrollTo', () => {
  function mount(count = 20) {
    const handle = {};
    function List() {
      const [rows, setRows] = useState(Array.from({ length: count }, (_, i) => i));
      handle.add = () => setRows([...rows, rows.length]);
      return (
        <ScrollViewReader>
          {({ scrollTo }) => {
            handle.scrollTo = scrollTo;
            return (
              <ScrollView>
                <VStack spacing={0} modifiers={[testID('content')]}>
                  <Box w={10} h={20} modifiers={[Q.id('head')]} />
                  <ForEach data={rows}>{() => <Box w={10} h={20} />}</ForEach>
                </VStack>
              </ScrollView>
            );
          }}
        </ScrollViewReader>
      );
    }
    const result = layout(<List />, ROOM);
    const offsetAfter = (work) => (act(() => work(handle)), 0 - result.frame('content').y);
    return offsetAfter;
  }

  test.each([
    ['top', 200],
    ['center', 160],
    ['bottom', 120],
    [{ x: 0, y: 0.25 }, 180],
  ])('with the anchor %o', (anchor, offset) => {
    expect(mount()(({ scrollTo }) => scrollTo(9, anchor))).toBe(offset);
  });

  test('without an anchor it moves as little as it must', () => {
    const offsetAfter = mount();
    expect([9, 7, 'head'].map((id) => offsetAfter(({ scrollTo }) => scrollTo(id)))).toEqual([
      120, 120, 0,
    ]);
  });

  test('it reaches a row that is being added', () => {
    expect(mount()(({ add, scrollTo }) => (add(), scrollTo(20, 'bottom')))).toBe(340);
  });

  test('an unknown id warns, and nothing moves', () => {
    expect(mount()(({ scrollTo }) => scrollTo('nowhere'))).toBe(0);
    expect(takeMessages()).toEqual([
      expect.stringMatching(/<ScrollViewReader> scrollTo\(\).*the id "nowhere"\. Pass the id of/),
    ]);
  });
});
