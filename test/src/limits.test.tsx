import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../support/console.ts';
import { describeLimits } from '../support/limits-suite.tsx';
import { CONTAINERS, nest } from '../support/nesting.tsx';
import { Boundary, Box } from '../support/views.tsx';

describeLimits(render);

const paddings = (count) => Array(count).fill(Q.padding(1));

test('a boundary inside the Host catches a view that is too deep, and its neighbours stay', () => {
  const view = (count) => (
    <Q.HStack spacing={0}>
      <Box w={10} h={10} />
      <Boundary fallback={<Box w={5} h={5} />}>
        <Box w={0} h={0} modifiers={paddings(count)} />
      </Boundary>
    </Q.HStack>
  );
  const result = layout(view(10));
  expect(result.size.width).toBe(30);
  Q.withAnimation(Q.Animation.bouncy(), () => result.rerender(view(5000)));
  expect(result.size.width).toBe(15);
  expect(takeMessages()).toEqual([expect.stringContaining('the limit is 1300')]);
});

test('depth that has gone does not count', () => {
  const view = (outer, inner) => (
    <Q.VStack modifiers={paddings(outer)}>
      <Box w={0} h={0} modifiers={paddings(inner)} />
    </Q.VStack>
  );
  const result = layout(view(0, 700));
  result.rerender(view(700, 0));
  expect(result.size.width).toBe(1400);
});

test('views nest right up to the limit', () => {
  expect(layout(nest(CONTAINERS.Flex, 398, [])).describe()).toContain('Innermost');
});

test('measureText and textPath have the limit of a Text', async () => {
  const text = 'a'.repeat(1_000_001);
  expect(() => Q.measureText(text)).toThrow('measureText(): the text has 1000001 characters');
  await expect(Q.textPath(text)).rejects.toThrow('textPath(): the text has 1000001 characters');
});
