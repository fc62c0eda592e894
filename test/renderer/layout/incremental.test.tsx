import { memo } from 'react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';
import { Answer, NO_ANSWERS } from '../../../renderer/layout/answers.ts';
import { countMeasurements } from '../../support/measurements.ts';
import { Box } from '../../support/views.tsx';

const Branch = memo(function Branch({ depth, width }) {
  if (depth === 0) return <Box w={width} h={2} />;
  const Stack = depth % 2 === 0 ? Q.VStack : Q.HStack;
  return (
    <Stack spacing={1}>
      {Array.from({ length: 10 }, (_, i) => (
        <Branch key={i} depth={depth - 1} width={i === 3 ? width : 2} />
      ))}
    </Stack>
  );
});

test('a change to one leaf among 10,000 measures only along its path', () => {
  let result;
  const mounting = countMeasurements(() => (result = layout(<Branch depth={4} width={2} />)));
  const editing = countMeasurements(() => result.rerender(<Branch depth={4} width={1} />));
  expect(mounting).toBeGreaterThan(20_000);
  // The root, four stacks, a frame and its shape, each for the proposals that it gets, and the
  // siblings whose share changed.
  expect(editing).toBeGreaterThanOrEqual(7);
  expect(editing).toBeLessThan(100);
});

test('new props that are equal by value, new handlers and new colours measure nothing', () => {
  const view = (color) => (
    <Q.VStack modifiers={[Q.padding({ top: 2 }), Q.onTapGesture(() => color), Q.background(color)]}>
      <Q.Text modifiers={[Q.font({ size: 12 }), Q.frame({ maxWidth: Infinity })]}>Hello</Q.Text>
    </Q.VStack>
  );
  const result = layout(view('red'), { width: 100 });
  expect(countMeasurements(() => result.rerender(view('blue')))).toBe(0);
});

test('nested alternating stacks take polynomial work', () => {
  const nest = (depth) => {
    if (depth === 0) return <Q.Text>The innermost text, which wraps</Q.Text>;
    const Stack = depth % 2 === 0 ? Q.VStack : Q.HStack;
    return (
      <Stack>
        <Q.Text>Level {depth} wraps too</Q.Text>
        {nest(depth - 1)}
        <Q.Rectangle />
      </Stack>
    );
  };
  const work = (depth) => countMeasurements(() => layout(nest(depth), { width: 1e9, height: 1e9 }));
  // Asking each child three times without a cache would take 3¹⁵ times as much.
  expect(work(30) / work(15)).toBeLessThan(2 ** 5);
});

describe('a layer’s answers', () => {
  const proposal = (width) => ({ width, height: 0 });
  const widths = Array.from({ length: 100 }, (_, index) => index + 1);
  const add = (answers, width, revision) => answers.with(new Answer(proposal(width), {}, revision));
  const keptIn = (answers) => widths.filter((width) => answers.find(proposal(width)));

  test('to proposals that no longer come are dropped', () => {
    const kept = keptIn(widths.reduce((answers, width) => add(answers, width, width), NO_ANSWERS));
    expect(kept).toContain(100);
    expect(kept.length).toBeLessThanOrEqual(20);
  });

  test('are all kept within a layout and through the next, however many they are', () => {
    let answers = widths.reduce((all, width) => add(all, width, 1), NO_ANSWERS);
    expect(keptIn(answers)).toEqual(widths);
    answers = add(answers, 200, 2);
    expect(keptIn(answers)).toEqual(widths);
    expect(keptIn(add(answers, 300, 3))).toEqual([]);
  });
});
