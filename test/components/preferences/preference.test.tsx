import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { onPreferenceChange, preference, preferenceKey, VStack } from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Boundary, Box, Fill } from '../../support/views.tsx';

const Names = preferenceKey({
  name: 'Names',
  defaultValue: 'nobody',
  reduce: (a, b) => `${a},${b}`,
});
const Count = preferenceKey({ name: 'Count', defaultValue: 0, reduce: (a, b) => a + b });
const Writer = ({ name, modifiers }) => <Fill modifiers={[preference(Names, name), modifiers]} />;

function heard(children, key = Names) {
  const handler = vi.fn();
  const wrap = (content) => (
    <VStack modifiers={[onPreferenceChange(key, handler)]}>{content}</VStack>
  );
  const result = layout(wrap(children));
  return { values: () => handler.mock.calls.flat(), update: (next) => result.rerender(wrap(next)) };
}

test('values reduce in tree order: background, view, overlay', () => {
  const around = [Q.overlay(<Writer name="over" />), Q.background(<Writer name="under" />)];
  const { values } = heard(
    <>
      <Writer name="a" modifiers={around} />
      <Fill />
      <Writer name="b" />
    </>,
  );
  expect(values()).toEqual(['under,a,over,b']);
});

test('the default is used only while nobody writes', () => {
  const { values, update } = heard(<Fill />);
  update(<Writer name="a" />);
  update(null);
  expect(values()).toEqual(['nobody', 'a', 'nobody']);
});

test('a writer replaces what was written inside it', () => {
  const { values } = heard(
    <VStack modifiers={[preference(Names, 'outer')]}>
      <Writer name="inner" />
    </VStack>,
  );
  expect(values()).toEqual(['outer']);
});

test('values are compared by structure', () => {
  const Sizes = preferenceKey({ defaultValue: [], reduce: (a, b) => [...a, ...b] });
  const writing = (width) => <Fill modifiers={[preference(Sizes, [{ width }])]} />;
  const { values, update } = heard(writing(1), Sizes);
  update(writing(1));
  update(writing(2));
  expect(values()).toEqual([[{ width: 1 }], [{ width: 2 }]]);
});

describe('settling', () => {
  function useRows(limit) {
    const [count, setCount] = useState(1);
    const rows = Array.from({ length: count }, (_, i) => (
      <Box key={i} w={1} h={1} modifiers={[preference(Count, 1)]} />
    ));
    const grow = onPreferenceChange(Count, (seen) => setCount(Math.min(seen + 1, limit)));
    return [
      count,
      <VStack spacing={0} modifiers={[grow]}>
        {rows}
      </VStack>,
    ];
  }
  const Rows = () => useRows(200)[1];

  function useEndless() {
    const [count, setCount] = useState(0);
    return (
      <Fill
        modifiers={[preference(Count, count), onPreferenceChange(Count, (n) => setCount(n + 1))]}
      />
    );
  }
  const Endless = () => useEndless();

  test('a layout that adds a row in each of 200 passes finishes', () => {
    expect(layout(<Rows />).size.height).toBe(200);
  });

  test('it also finishes when the state is outside the Host', async () => {
    function Page() {
      const [count, rows] = useRows(200);
      return (
        <>
          <p>{count} rows</p>
          <Q.Host>{rows}</Q.Host>
        </>
      );
    }
    render(<Page />);
    expect(await screen.findByText('200 rows', {}, { timeout: 30_000 })).toBeInTheDocument();
  });

  test('a loop ends in an error that names the key', () => {
    expect(() => layout(<Endless />)).toThrow(/never settles.*the preference Count/);
  });

  test('so does a loop through state outside the Host', async () => {
    const onError = vi.fn();
    const Page = () => <Q.Host>{useEndless()}</Q.Host>;
    render(
      <Boundary onError={onError} fallback="stopped">
        <Page />
      </Boundary>,
    );
    await screen.findByText('stopped', {}, { timeout: 30_000 });
    expect(onError.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringContaining('the preference Count') })],
    ]);
    expect(takeMessages()).toHaveLength(1);
  });

  test('a loop through a reader names the reader', () => {
    function Runaway() {
      const [width, setWidth] = useState(10);
      return (
        <Q.GeometryReader modifiers={[Q.frame({ width })]}>
          {({ size }) => (
            <Fill key={size.width} modifiers={[Q.onAppear(() => setWidth(size.width + 1))]} />
          )}
        </Q.GeometryReader>
      );
    }
    expect(() => layout(<Runaway />)).toThrow(/never settles.*GeometryReader/);
  });
});
