import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { frameOf } from 'quoin/testing';
import * as equal from '../../stories/recipes/14-equal-buttons.stories.tsx';
import * as table from '../../stories/recipes/15-proportional-table.stories.tsx';
import * as half from '../../stories/recipes/16-half-as-tall.stories.tsx';
import * as image from '../../stories/recipes/17-image-beside-text.stories.tsx';
import * as badge from '../../stories/recipes/18-square-badge.stories.tsx';
import * as readOut from '../../stories/recipes/19-size-read-out.stories.tsx';
import * as scale from '../../stories/recipes/20-design-scale.stories.tsx';
import * as pages from '../../stories/recipes/21-pages.stories.tsx';
import * as toolbar from '../../stories/recipes/24-toolbar.stories.tsx';
import { renderStory } from '../support/story.tsx';
import { brief } from '../support/views.tsx';

const byId = (id) => frameOf(screen.getByTestId(id));
const allById = (id) => screen.getAllByTestId(id).map(frameOf);
const byText = (text) => frameOf(screen.getByText(text));
const buttons = () => screen.getAllByRole('button').map(frameOf);
const bottomOf = ({ y, height }) => y + height;
const sizeOf = (frame) => brief(frame).slice(2);

test.each([
  ['Buttons', () => byText('Not now').width + 28],
  ['Squeezed', () => (250 - 16) / 3],
])('14: %s are equally wide', (name, expected) => {
  renderStory(equal, name);
  expect(buttons().map(({ width }) => width)).toEqual(Array(3).fill(expect.closeTo(expected())));
});

test('14: cards take the tallest one’s height', () => {
  renderStory(equal, 'Cards');
  expect(byId('Solo').height).toBe(byId('Studio').height);
  expect(bottomOf(byId('Studio'))).toBeCloseTo(bottomOf(byText(/Ten seats/)) + 16);
});

test('15: columns are 70, 15 and 15%, with the note directly below', () => {
  renderStory(table, 'Order');
  const widths = [...allById('item'), ...allById('figure')].map((frame) => sizeOf(frame)[0]);
  expect(widths).toEqual([252, 252, 54, 54, 54, 54]);
  expect(byText(/Prices/).y).toBeCloseTo(bottomOf(byText('Black ink')) + 10);
});

test('16: each banner in the scroll view is half as tall as wide', () => {
  renderStory(half, 'Banners');
  expect([brief(byId('teal')), brief(byId('indigo'))]).toEqual([
    [0, 0, 360, 180],
    [0, 188, 360, 180],
  ]);
});

test('17: the picture is a quarter of the row wide, and as tall as the text', () => {
  renderStory(image, 'Row');
  const { height } = byText(/A quoin/);
  expect([sizeOf(byId('picture')), sizeOf(byId('row'))]).toEqual([
    [90, expect.closeTo(height)],
    [360, expect.closeTo(height)],
  ]);
});

test.each(['xSmall', 'large', 'accessibility2'])('18: the badge is square at %s', (size) => {
  renderStory(badge, 'AtEverySize');
  const [, height] = sizeOf(byId(`text ${size}`));
  expect(sizeOf(byId(`badge ${size}`))).toEqual([height, height]);
});

test.each(['CopiedSize', 'FromAScrollView'])('19: %s is right in the first frame', (name) => {
  renderStory(readOut, name);
  expect(sizeOf(byId('copy'))).toEqual(sizeOf(byText('Measure me')));
});

test('19: a tab reports a string and a number upwards', async () => {
  renderStory(readOut, 'Selection');
  expect(screen.getByText('Inbox: 4 unread')).toBeInTheDocument();
  await userEvent.click(screen.getByRole('button', { name: 'Archive' }));
  expect(screen.getByText('Archive: 0 unread')).toBeInTheDocument();
});

test.each([
  ['AsDesigned', [30, 0, 300, 180]],
  ['OnASmallScreen', [15, 0, 150, 90]],
])('20: the card scales with the screen: %s', (name, expected) => {
  renderStory(scale, name);
  expect(brief(byId('card'))).toEqual(expected);
});

test('21: every row lies whole on a page, and no page is empty', () => {
  renderStory(pages, 'Steps');
  const sheets = allById('page');
  const sheetOf = (row) =>
    sheets.findIndex((sheet) => row.y > sheet.y && bottomOf(row) < bottomOf(sheet));
  expect(sheets.length).toBeGreaterThan(1);
  expect([...new Set(allById('row').map(sheetOf))]).toEqual([...sheets.keys()]);
});

test.each([2, 3, 5])('24: %d items share the width below the notch', (count) => {
  const items = ['a', 'b', 'c', 'd', 'e'].slice(0, count);
  renderStory(toolbar, 'UnderTheNotch', { args: { items } });
  const width = 360 / count;
  expect(buttons().map(brief)).toEqual(items.map((_, index) => [index * width, 48, width, 44]));
});
