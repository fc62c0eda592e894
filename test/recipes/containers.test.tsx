import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { frameOf } from 'quoin/testing';
import * as gallery from '../../stories/recipes/10-gallery.stories.tsx';
import * as guide from '../../stories/recipes/11-custom-guide.stories.tsx';
import * as keypad from '../../stories/recipes/23-keypad.stories.tsx';
import * as flowing from '../../stories/recipes/26-tags-and-masonry.stories.tsx';
import { renderStory } from '../support/story.tsx';
import { brief } from '../support/views.tsx';

const byId = (id) => frameOf(screen.getByTestId(id));
const byText = (text) => frameOf(screen.getByText(text));

test('10: a label lies at each of the 15 alignments', () => {
  renderStory(gallery, 'Alignments');
  expect(brief(byId('gallery'))).toEqual([0, 0, 560, 280]);
  const rows = [
    ['topLeading', 'top', 'topTrailing'],
    ['leadingFirstTextBaseline', 'centerFirstTextBaseline', 'trailingFirstTextBaseline'],
    ['leading', 'center', 'trailing'],
    ['leadingLastTextBaseline', 'centerLastTextBaseline', 'trailingLastTextBaseline'],
    ['bottomLeading', 'bottom', 'bottomTrailing'],
  ].map((names) => names.map(byText));
  for (const [a, b, c] of rows) {
    expect([a.x, b.x + b.width / 2, c.x + c.width, b.y, c.y]).toEqual([5, 280, 555, a.y, a.y]);
  }
  const [top, first, middle, last, bottom] = rows.map(([label]) => label);
  expect([top.y, middle.y + middle.height / 2, bottom.y + bottom.height]).toEqual(
    [2, 140, 278].map((y) => expect.closeTo(y)),
  );
  for (const [label, text] of [
    [first, byText('First')],
    [last, byText('Last')],
  ]) {
    expect(label.y).toBeGreaterThan(text.y);
    expect(label.y + label.height).toBeLessThan(text.y + text.height);
  }
});

test('11: one square keeps the guide at a quarter, and three move it', () => {
  renderStory(guide, 'Squares');
  const line = byId('leading').x;
  expect(['default', 'center', 'trailing'].map((id) => line - byId(id).x)).toEqual([15, 30, 60]);
});

test('23: the keys fill the screen, and act through context', async () => {
  renderStory(keypad, 'FullScreen');
  const key = (name) => screen.getByRole('button', { name });
  const [seven, zero, point] = ['7', '0', '.'].map((name) => frameOf(key(name)));
  expect([
    seven.x,
    seven.width,
    zero.width,
    point.x + point.width,
    point.y + point.height,
    point.height,
  ]).toEqual(
    [0, 344 / 3, (2 * 344) / 3 + 8, 360, 480, seven.height].map((value) => expect.closeTo(value)),
  );
  for (const name of '4.2') await userEvent.click(key(name));
  expect(screen.getByTestId('amount')).toHaveTextContent('4.2');
});

test('26: every line of tags but the last reaches both edges', () => {
  renderStory(flowing, 'Tags');
  const tags = screen.getAllByTestId(/./).map(frameOf);
  const lines = [...new Set(tags.map(({ y }) => y))].map((top) =>
    tags.filter(({ y }) => y === top),
  );
  const edges = lines.map((line) => [line[0].x, Math.round(line.at(-1).x + line.at(-1).width)]);
  expect(edges.slice(0, 2)).toEqual([
    [0, 360],
    [0, 360],
  ]);
  expect(edges.at(-1)[1]).toBeLessThan(360);
});

test('26: a photo goes under the shortest column', () => {
  renderStory(flowing, 'Columns');
  const { x, width, height } = byId('indigo');
  expect(width).toBeCloseTo(344 / 3);
  expect(brief(byId('pink'))).toEqual(brief({ x, y: height + 8, width, height: width }));
});

test('26: a photo goes after the shortest row', () => {
  renderStory(flowing, 'Rows');
  expect(brief(byId('orange'))).toEqual(
    brief({ x: byId('teal').x + 68, y: 0, width: 80, height: 80 }),
  );
});
