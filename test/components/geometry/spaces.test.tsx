import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';
import { Box, brief, Fill } from '../../support/views.tsx';

const ROOM = { width: 200, height: 100 };

const Where = ({ space, modifiers }) => (
  <Q.GeometryReader modifiers={modifiers}>
    {(proxy) => <Q.Text modifiers={[Q.testID('frame')]}>{brief(proxy.frame(space)).join()}</Q.Text>}
  </Q.GeometryReader>
);

describe('coordinate spaces', () => {
  const around = (name) => [Q.padding(5), Q.coordinateSpace(name), Q.padding(10)];

  test.each([
    ['local', '0,0,170,70'],
    ['global', '15,15,170,70'],
    [{ named: 'card' }, '5,5,170,70'],
  ])('a frame in %j', (space, expected) => {
    const { lines } = layout(<Where space={space} modifiers={around('card')} />, ROOM);
    expect(lines('frame')).toEqual([expected]);
  });

  test('a space and its reader can be renamed in one render', () => {
    const view = (name) => <Where space={{ named: name }} modifiers={around(name)} />;
    const { lines, rerender } = layout(view('a'), ROOM);
    rerender(view('b'));
    expect(lines('frame')).toEqual(['5,5,170,70']);
  });

  test.each([
    [{ named: 'crad' }, 'no coordinate space named "crad" is around the view. Give a view'],
    ['scrollView', 'the coordinate space is "scrollView", but no <ScrollView> is around the view'],
    [
      'card',
      `the coordinate space is "card". Use 'local', 'global', 'scrollView' or { named: 'name' }.`,
    ],
  ])('%j is refused', (space, message) => {
    expect(() => layout(<Where space={space} modifiers={around('card')} />, ROOM)).toThrow(
      `<GeometryReader>: ${message}`,
    );
    const listen = Q.onGeometryChange((proxy) => proxy.frame(space), vi.fn());
    expect(() => layout(<Fill modifiers={[listen]} />)).toThrow(`onGeometryChange(): ${message}`);
  });
});

test('onGeometryChange reports the value and the one before, and only when it changes', () => {
  const handler = vi.fn();
  const listen = Q.onGeometryChange((proxy) => ({ width: proxy.size.width }), handler);
  const { rerender } = layout(<Box w={10} h={10} modifiers={[listen]} />);
  rerender(<Box w={10} h={20} modifiers={[listen]} />);
  rerender(<Box w={30} h={20} modifiers={[listen]} />);
  expect(handler.mock.calls).toEqual([
    [{ width: 10 }, undefined],
    [{ width: 30 }, { width: 10 }],
  ]);
});

describe('anchors', () => {
  const Mark = Q.preferenceKey({ defaultValue: undefined, reduce: (first) => first });

  function markedRow(source, seen) {
    const read = (anchor) =>
      anchor && (
        <Q.GeometryReader>{(proxy) => void seen.push(proxy.resolve(anchor))}</Q.GeometryReader>
      );
    const mark = Q.anchorPreference(Mark, source, (anchor) => anchor);
    return (before, ...modifiers) => (
      <Q.HStack
        spacing={0}
        modifiers={[
          Q.frame({ width: 100, height: 20, alignment: 'topLeading' }),
          Q.overlayPreferenceValue(Mark, read),
          Q.padding(),
        ]}
      >
        <Box w={before} h={10} />
        <Box w={20} h={10} modifiers={[mark, modifiers]} />
      </Q.HStack>
    );
  }

  test('one resolves in the reader’s space, and again when only its view moves', () => {
    const seen = [];
    const row = markedRow('bounds', seen);
    const { rerender } = layout(row(30));
    expect(brief(seen.at(-1))).toEqual([30, 0, 20, 10]);
    rerender(row(45));
    expect(brief(seen.at(-1))).toEqual([45, 0, 20, 10]);
  });

  test('a point resolves through a transform', () => {
    const seen = [];
    layout(markedRow('bottomTrailing', seen)(30, Q.scaledToFrame({ width: 40 })));
    expect(seen.at(-1)).toEqual({ x: 70, y: 20 });
  });

  test('resolve refuses anything else', () => {
    expect(() =>
      layout(<Q.GeometryReader>{(proxy) => proxy.resolve(3)}</Q.GeometryReader>),
    ).toThrow('<GeometryReader>: the anchor is 3. Pass one from anchorPreference().');
  });
});

describe('preferences', () => {
  const Names = Q.preferenceKey({ name: 'Names', defaultValue: '', reduce: (a, b) => a + b });
  const write = (name) => <Box w={40} h={40} modifiers={[Q.preference(Names, name)]} />;
  const show = (id) => (names) => (
    <Q.Text modifiers={[Q.fixedSize(), Q.testID(id)]}>{names}</Q.Text>
  );

  test('transformPreference edits what its subtree wrote, or else the default', () => {
    const bracket = Q.transformPreference(Names, (names) => `(${names})`);
    const { lines } = layout(
      <Q.VStack modifiers={[Q.backgroundPreferenceValue(Names, show('all'))]}>
        <Q.HStack modifiers={[bracket]}>
          {write('a')}
          {write('b')}
        </Q.HStack>
        <Fill modifiers={[bracket]} />
        {write('c')}
      </Q.VStack>,
    );
    expect(lines('all')).toEqual(['(ab)()c']);
  });

  test('each view of a Group gets an overlay from its own value, and not from the overlay’s', () => {
    const build = (name) => <Box id={name} w={10} h={10} modifiers={[Q.preference(Names, '!')]} />;
    const { frame } = layout(
      <Q.Group modifiers={[Q.overlayPreferenceValue(Names, build, { alignment: 'topTrailing' })]}>
        {write('a')}
        {write('b')}
      </Q.Group>,
    );
    expect([brief(frame('a')), brief(frame('b'))]).toEqual([
      [30, 0, 10, 10],
      [30, 48, 10, 10],
    ]);
  });
});
