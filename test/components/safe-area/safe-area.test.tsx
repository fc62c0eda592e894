import { render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Box, brief, Fill, frames } from '../../support/views.tsx';

const ROOM = { width: 100, height: 200 };
const bar = (id, height) => <Fill modifiers={[Q.frame({ height }), Q.testID(id)]} />;
const rightToLeft = Q.environment('layoutDirection', 'rightToLeft');

function insetsUnder(...modifiers) {
  let insets;
  const listen = Q.onGeometryChange(
    (proxy) => proxy.safeAreaInsets,
    (value) => (insets = value),
  );
  layout(<Fill modifiers={[listen, modifiers]} />, ROOM);
  return [insets.top, insets.leading, insets.bottom, insets.trailing];
}

describe('safeAreaInset', () => {
  test('takes the bar and 8 more from plain content', () => {
    const inset = Q.safeAreaInset(bar('bar', 30), { edge: 'bottom' });
    expect(frames(layout(<Fill id="a" modifiers={[inset]} />, ROOM), 'a', 'bar')).toEqual({
      a: [0, 0, 100, 162],
      bar: [0, 170, 100, 30],
    });
  });

  test('adds to the size of content that hugs, and aligns the bar', () => {
    const inset = Q.safeAreaInset(<Box id="bar" w={20} h={10} />, {
      edge: 'leading',
      spacing: 2,
      alignment: 'bottom',
    });
    const result = layout(<Box id="a" w={50} h={40} modifiers={[inset]} />);
    expect(frames(result, 'a', 'bar')).toEqual({ a: [22, 0, 50, 40], bar: [0, 30, 20, 10] });
    result.rerender(<Box id="a" w={50} h={40} modifiers={[inset, rightToLeft]} />);
    expect(frames(result, 'a', 'bar')).toEqual({ a: [0, 0, 50, 40], bar: [52, 30, 20, 10] });
  });

  test('takes nothing while there is no bar', () => {
    const view = (content) => (
      <Fill id="a" modifiers={[Q.safeAreaInset(content, { edge: 'top' })]} />
    );
    const result = layout(view(null), ROOM);
    expect(brief(result.frame('a'))).toEqual([0, 0, 100, 200]);
    result.rerender(view(bar('bar', 12)));
    expect(brief(result.frame('a'))).toEqual([0, 20, 100, 180]);
  });

  test('needs an edge', () => {
    expect(() => layout(<Fill modifiers={[Q.safeAreaInset(bar('bar', 1), {})]} />)).toThrow(
      "<Rectangle> safeAreaInset(): edge is undefined. Use one of 'top', 'leading', 'bottom', 'trailing'.",
    );
  });
});

describe('safeAreaInsets', () => {
  const top = Q.safeAreaPadding({ top: 20 });

  test('nested insets add up', () => {
    expect(insetsUnder(top, Q.safeAreaPadding(5))).toEqual([25, 5, 5, 5]);
  });

  test('padding stops them on its own edge only', () => {
    expect(insetsUnder(Q.padding({ top: 1 }), Q.safeAreaPadding(5))).toEqual([0, 5, 5, 5]);
    expect(insetsUnder(top, Q.padding(1), Q.safeAreaPadding(5))).toEqual([20, 0, 0, 0]);
  });

  test('an edge that is ignored has none', () => {
    const ignore = Q.ignoresSafeArea({ edges: 'vertical' });
    expect(insetsUnder(ignore, Q.safeAreaPadding(5))).toEqual([0, 5, 0, 5]);
  });

  test('they stay on their side of the screen when the direction changes', () => {
    expect(insetsUnder(rightToLeft, Q.safeAreaPadding({ leading: 7 }))).toEqual([0, 0, 0, 7]);
  });

  test('a negative one counts as 0', () => {
    expect(insetsUnder(Q.safeAreaPadding({ top: -4 }))).toEqual([0, 0, 0, 0]);
    expect(takeMessages()).toEqual([expect.stringContaining('a safe area inset is -4')]);
  });
});

describe('ignoresSafeArea', () => {
  test('extends the edges that touch, and keeps its own frame', () => {
    const result = layout(
      <Q.VStack spacing={0} modifiers={[Q.safeAreaPadding(10)]}>
        <Fill id="a" modifiers={[Q.ignoresSafeArea(), Q.testID('outside')]} />
        <Fill id="b" modifiers={[Q.ignoresSafeArea({ edges: ['top', 'trailing'] })]} />
      </Q.VStack>,
      ROOM,
    );
    expect(frames(result, 'a', 'outside', 'b')).toEqual({
      a: [0, 0, 100, 100],
      outside: [10, 10, 80, 90],
      b: [10, 100, 90, 90],
    });
  });

  test('centres a view that does not grow', () => {
    const modifiers = [Q.ignoresSafeArea(), Q.safeAreaPadding({ top: 20 })];
    expect(layout(<Box id="a" w={10} h={10} modifiers={modifiers} />).frame('a').y).toBe(10);
  });
});

test('a Host centres its content in its safe area', () => {
  render(
    <Q.Host width={100} height={200} safeAreaInsets={{ top: 40, bottom: 20 }}>
      <Q.ZStack>
        <Fill id="screen" modifiers={[Q.ignoresSafeArea()]} />
        <Fill id="safe" />
        <Box id="small" w={10} h={10} modifiers={[Q.ignoresSafeArea()]} />
      </Q.ZStack>
    </Q.Host>,
  );
  expect(['screen', 'safe', 'small'].map((id) => brief(frameOf(screen.getByTestId(id))))).toEqual([
    [0, 0, 100, 200],
    [0, 40, 100, 140],
    [45, 105, 10, 10],
  ]);
});
