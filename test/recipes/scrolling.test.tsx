import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { frameOf, scroll } from 'quoin/testing';
import * as photos from '../../stories/recipes/26-photo-grid.stories.tsx';
import * as offset from '../../stories/recipes/29-offset.stories.tsx';
import * as shelf from '../../stories/recipes/31-lazy-shelf.stories.tsx';
import { renderStory } from '../support/story.tsx';
import { brief, PAINTERS } from '../support/views.tsx';

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test('26: square photos fill as many columns as fit', () => {
    renderStory(photos, 'Adaptive', { painter });
    const frames = screen.getAllByTestId('photo').map((photo) => brief(frameOf(photo)));
    expect(frames.slice(3, 5)).toEqual([
      [271.5, 0, 88.5, 88.5],
      [0, 90.5, 88.5, 88.5],
    ]);
    expect(frames.length).toBeLessThan(40);
  });

  test('29: the header follows the offset, and the ends of scrolling are counted', () => {
    renderStory(offset, 'Header', { painter });
    const sizes = [0, 50, 400].map((y) => {
      scroll(screen.getByText('Chapter 1'), { y });
      return screen.getByText('Contents').style.fontSize;
    });
    expect(sizes).toEqual(['34px', '25.5px', '17px']);
    expect(screen.getByText('Stops: 3')).toBeVisible();
  });

  test('31: the first and last visible volumes are shown', () => {
    renderStory(shelf, 'Volumes', { painter });
    expect(screen.getByText('Volumes 1 to 4')).toBeVisible();
    scroll(screen.getByText('2'), { x: 1 });
    expect(screen.getByText('Volumes 1 to 5')).toBeVisible();
    scroll(screen.getByText('2'), { x: 9000 });
    expect(screen.getByText('Volumes 101 to 104')).toBeVisible();
  });
});
