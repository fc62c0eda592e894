import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { LayoutThatFits, ViewThatFits } from 'quoin';
import { layout } from 'quoin/testing';
import { Band, Box, frames, PAINTERS } from '../../support/views.tsx';

test('the first child that fits on the tested axes wins, else the last', () => {
  const winner = (axes, proposal) =>
    layout(
      <ViewThatFits axes={axes}>
        <Box w={80} h={40} />
        <Box w={50} h={20} />
        <Box w={20} h={30} />
      </ViewThatFits>,
      proposal,
    ).size.width;
  expect(winner('both', {})).toBe(80);
  expect(winner('both', { width: 80, height: 39 })).toBe(50);
  expect(winner('horizontal', { width: 80, height: 39 })).toBe(80);
  expect(winner('vertical', { width: 1, height: 20 })).toBe(50);
  expect(winner('both', { width: 1, height: 1 })).toBe(20);
});

test('the winner gets the whole proposal, and lends its guides', () => {
  const result = layout(
    <Q.VStack alignment="leading">
      <ViewThatFits>
        <Box w={500} h={5} />
        <Band id="a" min={0} max={70} modifiers={[Q.alignmentGuide('leading', () => 9)]} />
      </ViewThatFits>
      <Box id="b" w={5} h={5} />
    </Q.VStack>,
    { width: 100 },
  );
  expect(frames(result, 'a', 'b')).toEqual({ a: [0, 0, 70, 10], b: [9, 18, 5, 5] });
});

function Counter() {
  const [count, setCount] = useState(0);
  return <Q.Button onPress={() => setCount(count + 1)}>Pressed {count} times</Q.Button>;
}

test.each(PAINTERS)('%s: the others keep their state, unread and uncounted', async (painter) => {
  const Names = Q.preferenceKey({ defaultValue: '', reduce: (a, b) => a + b });
  const heard = [];
  const page = (width) => (
    <Q.Host painter={painter} width={width}>
      <ViewThatFits modifiers={[Q.onPreferenceChange(Names, (names) => heard.push(names))]}>
        <Q.Group modifiers={[Q.preference(Names, 'long')]}>
          <Counter />
        </Q.Group>
        <Q.Text modifiers={[Q.preference(Names, 'short')]}>Hi</Q.Text>
      </ViewThatFits>
    </Q.Host>
  );
  const { rerender } = render(page(300));
  expect(screen.queryByText('Hi')).toBeNull();
  await userEvent.click(screen.getByRole('button'));
  rerender(page(40));
  expect(screen.queryByRole('button')).toBeNull();
  rerender(page(300));
  expect(screen.getByRole('button')).toHaveTextContent('Pressed 1 times');
  expect(heard).toEqual(['long', 'short', 'long']);
});

test('LayoutThatFits arranges one set of children with the first layout that fits', () => {
  const view = (
    <LayoutThatFits layouts={[Q.hStackLayout(), Q.vStackLayout({ spacing: 2 })]}>
      <Box w={40} h={10} />
      <Box id="b" w={20} h={10} />
    </LayoutThatFits>
  );
  expect(frames(layout(view, { width: 68 }), 'b')).toEqual({ b: [48, 0, 20, 10] });
  expect(frames(layout(view, { width: 67 }), 'b')).toEqual({ b: [10, 12, 20, 10] });
  expect(() => layout(<LayoutThatFits layouts={[]} />)).toThrow(
    'layouts is []. Pass an array of one layout or more.',
  );
});

test('Spacers and Dividers turn with the layout that fits, there and back', () => {
  const view = (width) => (
    <LayoutThatFits
      layouts={[Q.hStackLayout({ spacing: 0 }), Q.vStackLayout({ spacing: 0 })]}
      modifiers={[Q.frame({ width, height: 60 })]}
    >
      <Box w={40} h={10} />
      <Q.Divider modifiers={[Q.testID('line')]} />
      <Q.Spacer />
      <Box id="b" w={20} h={10} />
    </LayoutThatFits>
  );
  const row = { line: [40, 0, 1, 60], b: [80, 25, 20, 10] };
  const result = layout(view(100));
  expect(frames(result, 'line', 'b')).toEqual(row);
  result.rerender(view(50));
  expect(frames(result, 'line', 'b')).toEqual({ line: [0, 10, 50, 1], b: [15, 50, 20, 10] });
  result.rerender(view(100));
  expect(frames(result, 'line', 'b')).toEqual(row);
});

test('a choice that is not shown follows its container, and wins when that has shrunk', () => {
  const view = (width) => (
    <Q.ScrollView modifiers={[Q.frame({ width, height: 50 })]}>
      <ViewThatFits axes="horizontal" modifiers={[Q.frame({ width: 100 })]}>
        <Band
          id="relative"
          min={0}
          max={Infinity}
          modifiers={[Q.containerRelativeFrame('horizontal', { count: 2, spacing: 0 })]}
        />
        <Box w={5} h={5} />
      </ViewThatFits>
    </Q.ScrollView>
  );
  const result = layout(view(400));
  expect(result.describe()).not.toContain('relative');
  result.rerender(view(160));
  expect(result.frame('relative').width).toBe(80);
});

test('a WidthReader is built in a choice that is not shown, since its height may decide', () => {
  const build = vi.fn((width) => <Box w={10} h={width} />);
  const reader = <Q.WidthReader modifiers={[Q.padding(10)]}>{build}</Q.WidthReader>;
  layout(
    <ViewThatFits>
      <Box w={5} h={5} />
      {reader}
    </ViewThatFits>,
    { width: 100, height: 50 },
  );
  expect(build.mock.calls).toEqual([[80]]);
});
