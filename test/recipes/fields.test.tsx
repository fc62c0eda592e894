import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { Host } from 'quoin';
import { frameOf } from 'quoin/testing';
import { AboveTheKeyboard } from '../../stories/recipes/27-frame-tools.stories.tsx';
import * as checklist from '../../stories/recipes/42-checklist.stories.tsx';
import * as inset from '../../stories/recipes/43-inset-fields.stories.tsx';
import { renderStory } from '../support/story.tsx';
import { stubVisualViewport } from '../support/viewport.ts';

const field = (name) => screen.getByRole('textbox', { name });

test('27: the field stays above the keyboard', () => {
  const viewport = stubVisualViewport();
  render(<Host height={innerHeight}>{AboveTheKeyboard.render()}</Host>);
  const roomBelow = () => innerHeight - frameOf(field('Message')).y - 34;
  expect(roomBelow()).toBeCloseTo(16);
  viewport.height -= 300;
  act(() => void viewport.dispatchEvent(new Event('resize')));
  expect(roomBelow()).toBeCloseTo(316);
});

test('42: each editor is as tall as its text, and grows as one types', async () => {
  renderStory(checklist, 'Checklist');
  const editors = screen.getAllByRole('textbox');
  const lines = () => editors.map((editor) => Math.round(frameOf(editor).height / 22));
  expect(lines()).toEqual([1, 3, 2]);
  await userEvent.type(editors[0], ' for the car, on the early crossing');
  expect(lines()).toEqual([2, 3, 2]);
});

test('43: the insets are part of the elements, and the button clears the field', async () => {
  renderStory(inset, 'InsetFields');
  expect(frameOf(field('Entry'))).toMatchObject({ width: 320, height: 160 });
  expect(frameOf(field('Search')).height).toBeCloseTo(44);
  await userEvent.click(screen.getByRole('button', { name: 'Clear text' }));
  expect(field('Search')).toMatchObject({ value: '', placeholder: 'Search' });
  expect(field('Search')).toHaveFocus();
});
