import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Box, brief, Fill, frames } from '../../support/views.tsx';

const ROOM = { width: 100, height: 200 };

test('a scroll view keeps its frame under nested bars, which stack up', () => {
  const bar = (id) => Q.safeAreaInset(<Box id={id} w={100} h={20} />, { edge: 'top', spacing: 0 });
  const result = layout(
    <Q.ScrollView modifiers={[Q.testID('scroll'), bar('inner'), bar('outer')]}>
      <Box id="content" w={100} h={500} />
    </Q.ScrollView>,
    ROOM,
  );
  expect(frames(result, 'scroll', 'outer', 'inner', 'content')).toEqual({
    scroll: [0, 0, 100, 200],
    outer: [0, 0, 100, 20],
    inner: [0, 20, 100, 20],
    content: [0, 40, 100, 500],
  });
});

test.each([
  ['by itself', (view) => view],
  ['in a ZStack', (view) => <Q.ZStack>{view}</Q.ZStack>],
])('containerRelativeFrame measures a scroll view less its insets: %s', (_, around) => {
  const half = Q.containerRelativeFrame('both', { count: 2, spacing: 0 });
  const modifiers = [Q.safeAreaPadding(10), Q.frame({ maxWidth: Infinity })];
  const view = (
    <Q.ScrollView modifiers={modifiers}>
      <Fill id="a" modifiers={[half]} />
    </Q.ScrollView>
  );
  expect(brief(layout(around(view), ROOM).frame('a')).slice(2)).toEqual([40, 90]);
});

test('the scroll view’s space and anchors follow scrolling', () => {
  const Mark = Q.preferenceKey({ defaultValue: undefined, reduce: (first) => first });
  const [onFrame, onAnchor] = [vi.fn(), vi.fn()];
  const read = (anchor) => (
    <Q.GeometryReader>{(proxy) => void onAnchor(proxy.resolve(anchor).y)}</Q.GeometryReader>
  );
  const modifiers = [
    Q.onGeometryChange((proxy) => proxy.frame('scrollView').y, onFrame),
    Q.anchorPreference(Mark, 'bottom', (anchor) => anchor),
  ];
  const { scroll } = layout(
    <Q.ScrollView
      modifiers={[Q.testID('scroll'), Q.overlayPreferenceValue(Mark, read), Q.padding()]}
    >
      <Box w={50} h={500} modifiers={modifiers} />
    </Q.ScrollView>,
    ROOM,
  );
  scroll('scroll', { y: 30 });
  expect(onFrame.mock.calls).toEqual([
    [0, undefined],
    [-30, 0],
  ]);
  expect(onAnchor.mock.calls).toEqual([[500], [470]]);
});

describe('containerRelativeFrame in a scroll view within a row of no set height', () => {
  const page = (modifiers) =>
    layout(
      <Q.ScrollView>
        <Q.HStack>
          <Q.ScrollView axes="horizontal" modifiers={modifiers}>
            <Q.Color
              color="red"
              modifiers={[Q.containerRelativeFrame('vertical'), Q.testID('a'), Q.padding(8)]}
            />
          </Q.ScrollView>
        </Q.HStack>
      </Q.ScrollView>,
      { width: 300, height: 400 },
    );

  test('passes over it, since its content decides its height', () => {
    expect(page([Q.padding(2)]).frame('a').height).toBe(400);
  });

  test.each([
    ['a frame', Q.frame({ height: 120 }), 120],
    ['a ratio', Q.aspectRatio({ ratio: 2 }), 150],
  ])('measures it once %s gives it a height', (_, modifier, height) => {
    expect(page([modifier]).frame('a').height).toBe(height);
  });

  test('passes over it under a ratio that its content decides', () => {
    expect(page([Q.aspectRatio()]).frame('a').height).toBe(400);
  });

  test('warns, and still gives a frame, where a length never comes to rest', () => {
    let calls = 0;
    const restless = Q.containerRelativeFrame('vertical', { length: () => ++calls });
    const result = layout(<Q.Color color="red" modifiers={[restless]} />, {
      width: 300,
      height: 400,
    });
    expect(result.size.height).toBeGreaterThan(0);
    expect(takeMessages()).toEqual([
      expect.stringContaining(
        '<Color> containerRelativeFrame(): it still changed after 100 rounds',
      ),
    ]);
  });
});
