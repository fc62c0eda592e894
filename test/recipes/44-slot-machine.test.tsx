import { screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { frameOf } from 'quoin/testing';
import * as stories from '../../stories/recipes/44-slot-machine.stories.tsx';
import { stoppedClock } from '../support/clock.ts';
import { renderStory } from '../support/story.tsx';
import { PAINTERS } from '../support/views.tsx';

const middleOf = (element) => frameOf(element).y + frameOf(element).height / 2;

/** For each wheel, whether its chosen row is in its middle. */
const resting = () =>
  screen.getAllByRole('listbox').map((wheel) => {
    const row = within(wheel).getByRole('option', { selected: true });
    return Math.abs(middleOf(row) - middleOf(wheel)) < 0.5;
  });

test.each(PAINTERS)('four wheels spin on a button, and stop one by one (%s)', async (painter) => {
  const clock = stoppedClock();
  vi.spyOn(Math, 'random').mockReturnValue(0);
  renderStory(stories, 'Wheels', { painter });
  await userEvent.click(screen.getByText('Spin'));
  clock.advance(0.1);
  expect(resting()).toEqual([false, false, false, false]);
  clock.advance(1.55);
  expect(resting()).toEqual([true, true, false, false]);
  clock.advance(0.8);
  expect(resting()).toEqual([true, true, true, true]);
  expect(screen.getByText('Jackpot!')).toBeInTheDocument();
});
