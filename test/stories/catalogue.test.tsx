import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { frameOf } from 'quoin/testing';
import * as buttonStories from '../../stories/buttons/button.stories.tsx';
import { renderStory } from '../support/story.tsx';

test.each(['dom', 'canvas'])('a story runs in the %s painter', async (painter) => {
  const { container } = renderStory(buttonStories, 'Counter', { painter });
  expect(container.querySelector('canvas') !== null).toBe(painter === 'canvas');
  await userEvent.click(screen.getByRole('button', { name: 'Add a guest' }));
  expect(screen.getByText('Table for 3')).toBeInTheDocument();
});

test('the toolbar’s direction reaches the story', () => {
  renderStory(buttonStories, 'Counter', { layoutDirection: 'rightToLeft' });
  expect(frameOf(screen.getByRole('button')).x).toBe(0);
});
