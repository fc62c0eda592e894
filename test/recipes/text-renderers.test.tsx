import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { frameOf } from 'quoin/testing';
import { transformPoint } from '../../renderer/values/transform.ts';
import * as marker from '../../stories/recipes/02-marker-highlight.stories.tsx';
import * as effects from '../../stories/recipes/03-line-effects.stories.tsx';
import * as leader from '../../stories/recipes/06-dot-leader.stories.tsx';
import * as letters from '../../stories/recipes/09-letters-on-a-path.stories.tsx';
import { marksOf } from '../support/marks.ts';
import { renderStory } from '../support/story.tsx';

function drawn(stories, name, text) {
  renderStory(stories, name);
  const element = screen.getByText(text);
  const marks = marksOf(element);
  const of = (kind) => marks.filter(({ figure }) => figure.kind === kind);
  const fills = of('fill').map(({ figure }) => figure.path.boundingRect);
  return { frame: frameOf(element), fills, lines: of('runs'), glyphs: of('glyph') };
}

test('2: a padded band lies behind each line, within the enlarged frame', () => {
  const { frame, fills, lines } = drawn(marker, 'EachLine', /The band/);
  expect(lines.length).toBeGreaterThan(1);
  const widths = lines.map(({ figure }) => expect.closeTo(figure.runs[0].width + 20));
  expect(fills.map(({ width }) => width)).toEqual(widths);
  expect(Math.ceil(Math.max(...fills.map(({ width }) => width)))).toBe(frame.width);
  expect(fills.at(-1).y + fills.at(-1).height).toBeCloseTo(frame.height);
});

test('2: only the marked runs are highlighted', () => {
  const { fills, lines } = drawn(marker, 'MarkedRuns', /A parent/);
  const runs = lines.map(({ figure }) => figure.runs[0]);
  const marked = fills.map(({ x, y, height }) =>
    runs.find((run) => Math.abs(run.x - x) < 0.01 && run.y > y && run.y < y + height),
  );
  expect(marked.map(({ text }) => text).join(' ')).toBe(
    'proposes a size answers with the size it needs',
  );
});

test('3: lines alternate in opacity and offset', () => {
  const { lines } = drawn(effects, 'Alternating', /Set the line/);
  expect(lines.map(({ opacity, transform }) => [opacity, transform.tx])).toEqual([
    [1, 0],
    [0.4, 24],
    [1, 0],
    [0.4, 24],
  ]);
});

test('3: lines fade and turn cumulatively', () => {
  const { lines } = drawn(effects, 'Cumulative', /Set the line/);
  const degrees = ({ a, b }) => (Math.atan2(b, a) * 180) / Math.PI;
  expect(lines.map(({ opacity, transform }) => [opacity, degrees(transform)])).toEqual(
    [0, 1, 2, 3].map((i) => [expect.closeTo(0.6 ** i), expect.closeTo(3 * i)]),
  );
});

test('3: the first line alone is underlined', () => {
  const { lines, fills } = drawn(effects, 'FirstUnderlined', /Set the line/);
  const [first, second] = lines.map(({ figure }) => figure.runs[0]);
  expect(fills).toEqual([expect.objectContaining({ x: 0, width: expect.closeTo(first.width) })]);
  expect(fills[0].y).toBeGreaterThan(first.y);
  expect(fills[0].y).toBeLessThan(second.y - 20);
});

test('6: dots run from the end of the last line to the margin', () => {
  const { frame, lines, fills } = drawn(leader, 'Contents', /composing stick/);
  const [last, [dots]] = [lines.at(-1).figure.runs[0], fills];
  expect(lines).toHaveLength(2);
  expect(dots.x - last.width).toBeGreaterThanOrEqual(4);
  expect(dots.x - last.width).toBeLessThan(10);
  expect(frame.width - dots.x - dots.width).toBeLessThan(6);
  expect(dots.y + dots.height).toBeCloseTo(last.y);
});

test('9: the leading baseline point of each letter lies on the arc', () => {
  const { glyphs } = drawn(letters, 'Arc', /Over the hills/);
  const radii = glyphs.map(({ figure, transform }) => {
    const { x, y } = transformPoint(figure, transform);
    return Math.hypot(x - 150, y - 140);
  });
  expect(radii).toEqual([...'Over the hills and far away'].map(() => expect.closeTo(110)));
});
