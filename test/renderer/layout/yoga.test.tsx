import { act, render } from '@testing-library/react';
import { startTransition, Suspense, use } from 'react';
import { expect, test, vi } from 'vitest';
import { Flex, flex, Host, HStack, VStack } from 'quoin';
import { layout } from 'quoin/testing';
import { Box } from '../../support/views.tsx';

const yogaNodes = vi.hoisted(() => ({ count: 0, layouts: 0 }));

vi.mock('yoga-layout/load', async (original) => {
  const module = await original();
  const loadYoga = async () => {
    const yoga = await module.loadYoga();
    const create = (config) => {
      const node = yoga.Node.create(config);
      const { calculateLayout } = node;
      node.calculateLayout = (...args) => (yogaNodes.layouts++, calculateLayout.apply(node, args));
      yogaNodes.count++;
      return node;
    };
    return { ...yoga, Node: { create } };
  };
  return { ...module, loadYoga };
});

const table = (size) => (
  <VStack>
    {Array.from({ length: size }, (_, row) => (
      <HStack key={row}>
        {Array.from({ length: row }, (_, i) => (
          <Box key={i} w={1} h={1} />
        ))}
      </HStack>
    ))}
  </VStack>
);

test('Yoga nodes come from a pool that neither mounts nor abandoned renders grow', async () => {
  // With 18 rows, one has a single view after a whole batch.
  for (let size = 1; size <= 18; size++) layout(table(size));
  const pooled = yogaNodes.count;
  expect(pooled).toBeGreaterThan(0);

  const never = new Promise(() => {});
  const Stuck = () => use(never);
  const page = (content) => (
    <Host>
      <Suspense>{content}</Suspense>
    </Host>
  );
  const { rerender, unmount } = render(page(table(40)));
  await act(async () =>
    startTransition(() =>
      rerender(
        page(
          <>
            {table(30)}
            <Stuck />
          </>,
        ),
      ),
    ),
  );
  unmount();
  expect(yogaNodes.count).toBe(pooled);
});

test('wrapping and flexing draw on a pool too', () => {
  const wrapped = (count) => (
    <Flex wrap gap={0}>
      {Array.from({ length: count }, (_, i) => (
        <Box key={i} w={1} h={1} modifiers={[flex({ grow: 1 })]} />
      ))}
    </Flex>
  );
  const before = yogaNodes.count;
  for (let count = 1; count <= 17; count++) layout(wrapped(count), { width: 50 });
  const pooled = yogaNodes.count;
  expect(pooled).toBeGreaterThan(before);
  layout(wrapped(500), { width: 50 });
  expect(yogaNodes.count).toBe(pooled);
});

test.each([
  ['gains a first row', (rows) => [500, ...rows]],
  ['gains a last row', (rows) => [...rows, 500]],
  ['gains rows in its middle', (rows) => rows.toSpliced(70, 0, 500, 501, 502)],
  ['loses rows', (rows) => rows.toSpliced(30, 20)],
])('a long stack that %s has Yoga arrange only the rows around the change', (_, edit) => {
  const column = (rows) => (
    <VStack spacing={3}>
      {rows.map((row) => (
        <Box key={row} id={`row ${row}`} w={10 + (row % 7)} h={1 + (row % 11)} />
      ))}
    </VStack>
  );
  const framesOf = (screen, rows) => rows.map((row) => screen.frame(`row ${row}`));
  let rows = Array.from({ length: 200 }, (_, row) => row);
  const screen = layout(column(rows));
  framesOf(screen, rows);

  yogaNodes.layouts = 0;
  screen.rerender(column((rows = edit(rows))));
  const frames = framesOf(screen, rows);
  expect(yogaNodes.layouts).toBeGreaterThan(0);
  expect(yogaNodes.layouts).toBeLessThanOrEqual(3);
  expect(frames).toEqual(framesOf(layout(column(rows)), rows));
});

test('rows that differ only in the width of their last view are arranged once', () => {
  const widths = [10, 20, 30, 40];
  yogaNodes.layouts = 0;
  const screen = layout(
    <VStack alignment="leading" spacing={0}>
      {widths.map((w) => (
        <HStack key={w} spacing={3}>
          <Box w={7} h={9} />
          <Box id={`last ${w}`} w={w} h={5} />
        </HStack>
      ))}
    </VStack>,
  );
  expect(widths.map((w) => screen.frame(`last ${w}`))).toEqual(
    widths.map((width, row) => ({ x: 10, y: 9 * row + 2, width, height: 5 })),
  );
  // One for the column, and one for all of its rows.
  expect(yogaNodes.layouts).toBe(2);
});
