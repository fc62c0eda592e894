import { act, render } from '@testing-library/react';
import { startTransition, Suspense, use } from 'react';
import { expect, test, vi } from 'vitest';
import { Flex, flex, Host, HStack, VStack } from 'quoin';
import { layout } from 'quoin/testing';
import { Box } from '../../support/views.tsx';

const yogaNodes = vi.hoisted(() => ({ count: 0 }));

vi.mock('yoga-layout/load', async (original) => {
  const module = await original();
  const loadYoga = async () => {
    const yoga = await module.loadYoga();
    const create = (config) => (yogaNodes.count++, yoga.Node.create(config));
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
  for (let size = 1; size <= 17; size++) layout(table(size));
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
