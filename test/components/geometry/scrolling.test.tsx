import { expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';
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
