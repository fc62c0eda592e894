import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { frameOf } from 'quoin/testing';
import * as tools from '../../stories/recipes/27-frame-tools.stories.tsx';
import * as widgets from '../../stories/recipes/28-widget-frames.stories.tsx';
import { renderStory } from '../support/story.tsx';
import { brief } from '../support/views.tsx';

const byId = (id) => frameOf(screen.getByTestId(id));
const sizeOf = (frame) => brief(frame).slice(2);
const middleOf = ({ y, height }) => y + height / 2;

test('27: the padding is a share of the size', () => {
  renderStory(tools, 'RelativePadding');
  expect(screen.getAllByTestId('disc').map((disc) => frameOf(disc).width)).toEqual([50, 100]);
});

test('27: the scaled view is as wide as its frame', () => {
  renderStory(tools, 'ScaledView');
  expect(byId('label').width).toBeCloseTo(240);
  expect(middleOf(byId('label'))).toBeCloseTo(middleOf(byId('frame')));
});

test('27: the image lies over the line on which its neighbours meet', () => {
  renderStory(tools, 'OverlappingImage');
  expect([byId('above').height, byId('below').y, middleOf(byId('portrait'))]).toEqual([80, 80, 80]);
  expect(sizeOf(byId('portrait'))).toEqual([88, 88]);
});

test.each([
  ['portrait', false],
  ['landscape', true],
])('27: in %s the view fills the same frame', (orientation, isTurned) => {
  renderStory(tools, 'TurnsWithTheDevice', { args: { orientation } });
  expect(brief(byId('content'))).toEqual([100, 0, 160, 240]);
  const { width, height } = frameOf(screen.getByText('This way up'));
  expect(height > width).toBe(isTurned);
});

test('28: one view has three sizes, each with an image in line with its label', () => {
  renderStory(widgets, 'Sizes');
  expect(['small', 'medium', 'large'].map((id) => sizeOf(byId(id)))).toEqual([
    [158, 158],
    [338, 158],
    [338, 354],
  ]);
  const middles = (elements) => elements.map((element) => middleOf(frameOf(element)));
  expect(middles(screen.getAllByRole('img', { name: 'Clear' }))).toEqual(
    middles(screen.getAllByText('Sunset')).map((middle) => expect.closeTo(middle, 0)),
  );
});
