import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { useEffect } from 'react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { ForEach, LazyVGrid, LazyVStack, ScrollView, Section, testID } from 'quoin';
import { layout, scroll } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { runs } from '../../support/runs.ts';
import { Box, frames } from '../../support/views.tsx';

const ROOM = { width: 200, height: 400 };
const numbers = (length, first = 0) => Array.from({ length }, (_, i) => first + i);
const heightOf = (n) => 20 + (Math.abs(n * 7919) % 61);

/** A list of rows of varying height that notes which exist, which are in sight, and its offset. */
function mountList(data, Container = LazyVStack, props = { spacing: 4 }, proposal = ROOM) {
  const list = { built: new Set(), seen: new Set(), mounts: 0 };
  function Row({ n }) {
    useEffect(() => (list.mounts++, list.built.add(n), () => list.built.delete(n)), [n]);
    const presence = [Q.onAppear(() => list.seen.add(n)), Q.onDisappear(() => list.seen.delete(n))];
    return <Box id={`r${n}`} w={10} h={heightOf(n)} modifiers={presence} />;
  }
  const watch = Q.onScrollGeometryChange(
    (g) => g,
    (geometry) => (list.geometry = geometry),
  );
  const view = (items) => (
    <Q.ScrollViewReader>
      {({ scrollTo }) => {
        list.scrollTo = (...args) => (act(() => scrollTo(...args)), result.size);
        return (
          <ScrollView modifiers={[testID('list'), watch]}>
            <Container {...props}>
              <ForEach data={items}>{(n) => <Row n={n} />}</ForEach>
            </Container>
          </ScrollView>
        );
      }}
    </Q.ScrollViewReader>
  );
  const result = layout(view(data), proposal);
  return Object.assign(list, {
    frame: (n) => result.frame(`r${n}`),
    to: (y) => result.scroll('list', { y }),
    by: (dy) => list.to(list.geometry.contentOffset.y + dy),
    update: (items) => result.rerender(view(items)),
    first: () => Math.min(...list.seen),
  });
}

describe('a million rows', () => {
  const data = numbers(1_000_000);

  test('only about a screenful is built, wherever the list is', () => {
    const list = mountList(data);
    expect(list.mounts).toBeLessThan(40);
    for (const y of [300, 25_000_000, 700, Infinity]) {
      list.to(y);
      expect(list.built.size).toBeLessThan(30);
      expect(list.frame(list.first()).y).toBeLessThanOrEqual(4);
    }
    const last = list.frame(999_999);
    expect(last.y + last.height).toBeCloseTo(400, 2);
  });

  test.each([
    ['stack', LazyVStack, { spacing: 4 }],
    ['grid', LazyVGrid, { columns: [{ size: 'adaptive', minimum: 50 }] }],
  ])('after any leaps and steps, a %s comes to rest with rows in sight', (_, Container, props) => {
    const move = fc.oneof(
      fc.tuple(fc.constant('to'), fc.oneof(fc.nat(3000), fc.nat(60_000_000))),
      fc.tuple(fc.constant('by'), fc.integer({ min: -600, max: 600 })),
      fc.tuple(fc.constant('scrollTo'), fc.oneof(fc.nat(60), fc.nat(999_999))),
    );
    const property = fc.property(fc.array(move, { minLength: 8 }), (moves) => {
      const list = mountList(data, Container, props);
      for (const [verb, amount] of moves) {
        list[verb](amount);
        expect(list.frame(list.first()).y).toBeLessThan(80);
        expect(takeMessages()).toEqual([]);
      }
    });
    fc.assert(property, runs(5));
  });

  test.each([
    ['top', 0],
    ['center', 0.5],
    ['bottom', 1],
  ])('scrollTo brings an unbuilt row to the %s', (anchor, share) => {
    const list = mountList(data);
    for (const n of [654_321, 40, 999_000]) {
      list.scrollTo(n, anchor);
      expect(list.frame(n).y).toBeCloseTo((400 - heightOf(n)) * share, 2);
    }
  });
});

test('rows of one height give the exact length, and others count as the mean of those built', () => {
  const rows = (
    <LazyVStack spacing={5} modifiers={[testID('stack')]}>
      <ForEach data={numbers(1000)}>{() => <Box w={1} h={10} />}</ForEach>
    </LazyVStack>
  );
  expect(layout(<ScrollView>{rows}</ScrollView>, ROOM).frame('stack').height).toBeCloseTo(
    14_995,
    6,
  );
  const list = mountList(numbers(1000));
  const mean = [...list.built].reduce((sum, n) => sum + heightOf(n) + 4, 0) / list.built.size;
  expect(list.geometry.contentSize.height / 1000 / mean).toBeCloseTo(1, 1);
});

test('the offset stays true to the rows that were scrolled past', () => {
  const list = mountList(numbers(500));
  for (let step = 0; step < 40; step++) list.by(130);
  const n = list.first();
  const above = numbers(n).reduce((sum, each) => sum + heightOf(each) + 4, 0);
  expect([list.geometry.contentOffset.y, list.frame(n).y]).toEqual([
    expect.closeTo(5200, 1),
    expect.closeTo(above - 5200, 1),
  ]);
});

describe.each([
  ['stack', LazyVStack, { spacing: 4 }],
  ['grid', LazyVGrid, { columns: [{}, {}, {}], spacing: 4 }],
])('in a %s', (_, Container, props) => {
  test('content moves by just what is scrolled, also up through rows that were only estimated', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 500, max: 6000 }),
        fc.array(fc.integer({ min: -110, max: 60 }), { minLength: 60, maxLength: 60 }),
        (start, steps) => {
          const list = mountList(numbers(900), Container, props);
          list.to(start);
          for (const step of steps) {
            const n = [...list.seen].sort((a, b) => a - b)[list.seen.size >> 1];
            const [before, { top }] = [list.frame(n), list.geometry.edgeDistances];
            list.by(step);
            if (top + step > 0)
              expect(list.frame(n)).toMatchObject({
                x: before.x,
                y: expect.closeTo(before.y - step, 1),
              });
            const inSight = [...list.seen];
            expect(inSight.length).toBe(Math.max(...inSight) - Math.min(...inSight) + 1);
          }
          list.to(0);
          expect(list.first()).toBe(0);
        },
      ),
      { seed: 4, numRuns: 8 },
    );
  });

  test('rows inserted or removed above move nothing, and reset no state', () => {
    const list = mountList(numbers(300), Container, props);
    list.to(2000);
    const n = list.first();
    const [before, { mounts }] = [list.frame(n), list];
    for (const items of [numbers(390, -90), numbers(294, 6)]) {
      list.update(items);
      expect(list.frame(n)).toMatchObject({ x: before.x, y: expect.closeTo(before.y, 2) });
    }
    expect(list.mounts).toBe(mounts);
  });

  test('the list may empty and fill again', () => {
    const list = mountList(numbers(300), Container, props);
    list.to(2000);
    list.update([]);
    expect([list.built.size, list.geometry.contentSize.height]).toEqual([0, 0]);
    list.update(numbers(50, 1000));
    expect(list.first()).toBe(1000);
  });
});

test('a row inserted at the very top is shown', () => {
  const list = mountList(numbers(100));
  list.update(numbers(101, -1));
  expect(list.frame(-1).y).toBe(0);
});

test('rows appear when they come into sight, not when they are built', () => {
  const list = mountList(numbers(100));
  const isInSight = (n) => list.frame(n).y < 400;
  expect([...list.seen]).toEqual([...list.built].filter(isInSight));
  expect(list.seen.size).toBeLessThan(list.built.size);
});

test('a focused row stays mounted until it loses the focus', async () => {
  render(
    <Q.Host height={200}>
      <ScrollView modifiers={[testID('list')]}>
        <LazyVStack>
          <ForEach data={numbers(1000)}>{(n) => <Q.Button>Row {n}</Q.Button>}</ForEach>
        </LazyVStack>
      </ScrollView>
    </Q.Host>,
  );
  await userEvent.click(screen.getByText('Row 2'));
  scroll(screen.getByTestId('list'), { y: 9000 });
  expect(screen.getByRole('button', { name: 'Row 2' })).toHaveFocus();
  expect(screen.queryByText('Row 3')).toBeNull();
  act(() => document.activeElement.blur());
  scroll(screen.getByTestId('list'), { y: 9001 });
  expect(screen.queryByText('Row 2')).toBeNull();
});

describe('sections', () => {
  const built = new Set();
  const sections = (Container, props) => (
    <ScrollView modifiers={[testID('list')]}>
      <Container spacing={0} pinnedViews={['sectionHeaders', 'sectionFooters']} {...props}>
        <ForEach data={numbers(1000)}>
          {(s) => (
            <Section
              header={<Box id={`head${s}`} w={50} h={20} />}
              footer={<Box id={`foot${s}`} w={50} h={10} />}
            >
              <ForEach data={numbers(99)}>
                {(n) => (built.add(`${s}.${n}`), (<Box id={`${s}.${n}`} w={10} h={30} />))}
              </ForEach>
            </Section>
          )}
        </ForEach>
      </Container>
    </ScrollView>
  );

  test('lists within a list are lazy too, and headers and footers are pinned', () => {
    const result = layout(sections(LazyVStack), ROOM);
    const ys = (...ids) => ids.map((id) => Math.round(result.frame(id).y));
    result.scroll('list', { y: 1000 });
    expect(ys('head0', '0.40', 'foot0')).toEqual([0, 220, 390]);
    result.scroll('list', { y: 2995 });
    expect(ys('head0', 'head1')).toEqual([-15, 5]);
    expect(built.size).toBeLessThan(120);
  });

  test('in a grid, a header spans the tracks and a section starts a new line', () => {
    const result = layout(sections(LazyVGrid, { columns: [{ spacing: 0 }, {}] }), ROOM);
    result.scroll('list', { y: 1400 });
    expect(frames(result, '0.98', 'head1', '1.0')).toEqual({
      '0.98': [45, 90, 10, 30],
      head1: [75, 130, 50, 20],
      '1.0': [45, 150, 10, 30],
    });
  });

  test('outside a lazy container, a Section is its header, content and footer', () => {
    const result = layout(
      <Q.HStack spacing={0}>
        <Section header={<Box w={5} h={5} />} footer={<Box id="foot" w={5} h={5} />}>
          <Box w={7} h={5} />
        </Section>
      </Q.HStack>,
    );
    expect(result.frame('foot').x).toBe(12);
  });
});

describe('tracks', () => {
  const starts = (columns, props) => {
    const cells = numbers(3).map((n) => <Q.Rectangle key={n} modifiers={[testID(`c${n}`)]} />);
    const result = layout(
      <LazyVGrid columns={columns} {...props}>
        {cells}
      </LazyVGrid>,
      { width: 208 },
    );
    return numbers(3).map((n) => [result.frame(`c${n}`).x, result.frame(`c${n}`).width]);
  };

  test.each([
    [
      [{ size: 60 }, {}],
      {},
      [
        [0, 60],
        [68, 140],
        [0, 60],
      ],
    ],
    [
      [{ minimum: 130 }, {}],
      {},
      [
        [0, 130],
        [138, 70],
        [0, 130],
      ],
    ],
    [
      [{ maximum: 40 }, {}],
      { alignment: 'trailing' },
      [
        [60, 40],
        [108, 100],
        [60, 40],
      ],
    ],
    [
      [{ size: 'adaptive', minimum: 60 }],
      {},
      [
        [0, 64],
        [72, 64],
        [144, 64],
      ],
    ],
  ])('%j', (columns, props, expected) => {
    expect(starts(columns, props)).toEqual(expected);
  });
});

test('rows that show nothing take no room, and do not stop the list', () => {
  const rows = (
    <ForEach data={numbers(2000)}>
      {(n) => n % 100 === 99 && <Box id={`r${n}`} w={1} h={50} />}
    </ForEach>
  );
  const result = layout(
    <ScrollView>
      <LazyVStack spacing={10}>{rows}</LazyVStack>
    </ScrollView>,
    ROOM,
  );
  expect([99, 199, 699].map((n) => result.frame(`r${n}`).y)).toEqual([0, 60, 360]);
});
