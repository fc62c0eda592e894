import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test } from 'vitest';
import { frameOf, scroll } from 'quoin/testing';
import * as settings from '../../stories/recipes/08-settings-page.stories.tsx';
import * as numbered from '../../stories/recipes/12-numbered-list.stories.tsx';
import * as form from '../../stories/recipes/13-form.stories.tsx';
import * as tall from '../../stories/recipes/30-only-as-tall-as-needed.stories.tsx';
import * as tabBar from '../../stories/recipes/41-tab-bar.stories.tsx';
import { stoppedClock } from '../support/clock.ts';
import { renderStory } from '../support/story.tsx';
import { PAINTERS } from '../support/views.tsx';

const textFrame = (text) => frameOf(screen.getByText(text));
const idFrame = (id) => frameOf(screen.getByTestId(id));

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test('8: headings and paragraphs share a leading edge', () => {
    renderStory(settings, 'Page', { painter });
    const texts = ['Backups', /^Your notes/, 'Sharing', /^Only you/];
    expect(texts.map((text) => textFrame(text).x)).toEqual([16, 16, 16, 16]);
  });

  test.each(['WithGrid', 'WithPreference', 'WithGuide'])('12: names line up (%s)', (story) => {
    for (const dynamicTypeSize of ['large', 'accessibility2']) {
      const { unmount } = renderStory(numbered, story, { painter, dynamicTypeSize });
      const widest = textFrame('1038.');
      for (const name of ['Amara', 'Bo', 'Catalina']) {
        expect(textFrame(name).x).toBeCloseTo(widest.x + widest.width + 8);
      }
      unmount();
    }
  });

  test('13: a custom row lines up with the labels and the controls of the others', async () => {
    renderStory(form, 'Contact', { painter });
    const end = (text) => textFrame(text).x + textFrame(text).width;
    const start = (role, name) => frameOf(screen.getByRole(role, { name })).x;
    for (const label of ['Name', 'Favourite']) expect(end(label)).toBeCloseTo(end('Telephone'));
    expect(idFrame('kind').x).toBeCloseTo(end('Name') + 8);
    expect(start('switch', 'Favourite')).toBeCloseTo(idFrame('kind').x);
    expect(start('button', 'Clear')).toBeCloseTo(idFrame('kind').x);
    const number = screen.getByRole('textbox', { name: 'Telephone' });
    await userEvent.type(number, '555');
    expect(number).toHaveValue('555');
  });

  test('30: the scroll view grows until it must scroll, and reports its edges', async () => {
    renderStory(tall, 'Shrinking', { painter });
    expect(idFrame('notes').height).toBe(150);
    expect(screen.getByText('0 above, 0 below')).toBeVisible();
    await userEvent.tripleClick(screen.getByRole('button', { name: 'Add a note' }));
    const { y, height } = idFrame('notes');
    expect(y + height).toBeCloseTo(320);
    scroll(screen.getByTestId('notes'), { y: 5 });
    expect(screen.getByText(`5 above, ${Math.round(295 - height)} below`)).toBeVisible();
  });

  test('30: a List in a ScrollView shows its rows', () => {
    renderStory(tall, 'ListInScrollView', { painter });
    expect(screen.getAllByRole('listitem')).toHaveLength(3);
    expect(idFrame('list').height).toBe(3 * 52);
  });

  test('41: the bump rises over the chosen tab, and reselection and a double tap are reported', async () => {
    const clock = stoppedClock();
    renderStory(tabBar, 'Bumps', { painter });
    const likes = screen.getByRole('tab', { name: 'Likes' });
    await userEvent.click(likes);
    clock.advance(5);
    const [bump, tab] = [idFrame('bump'), frameOf(likes)];
    expect(bump.x + bump.width / 2).toBe(tab.x + tab.width / 2);
    expect(bump.y).toBe(tab.y - 18);
    expect(screen.getByText('Reselected: none')).toBeVisible();
    await userEvent.dblClick(screen.getByRole('tab', { name: 'Search' }));
    expect(screen.getByText('Reselected: Search')).toBeVisible();
    expect(screen.getByText('Double tap: Search')).toBeVisible();
  });
});
