import { within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { Host, ready } from 'quoin';
import * as drops from '../../stories/recipes/22-drop-targets.stories.tsx';
import * as arc from '../../stories/recipes/36-arc.stories.tsx';
import * as meme from '../../stories/recipes/45-meme-maker.stories.tsx';
import { storyOf } from '../support/story.tsx';
import { PAINTERS } from '../support/views.tsx';
import { clickAt, mount, nextFrame, pixelsOf, touch } from './support/page.ts';

await ready();

/** A point of the window, from the middle of an element. */
function near(element, dx = 0, dy = 0) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2 + dx, y + height / 2 + dy];
}

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test.each(['leftToRight', 'rightToLeft'])(
    '22: %s, a tile leaves the shelf unclipped and lands in a circle, also after a resize',
    async (layoutDirection) => {
      const board = (width) => (
        <Host {...{ painter, width, layoutDirection }} colorScheme="light">
          {drops.Letters.render()}
        </Host>
      );
      const { container, rerender } = mount(board(360));
      const { getByTestId, getAllByTestId } = within(container);
      const targets = getAllByTestId('target');

      const [x, y] = near(targets[0]);
      await commands.mouse('move', ...near(getByTestId('tile Q')));
      await commands.mouse('down');
      await commands.mouse('move', x, y, { steps: 8 });
      const [red, , blue] = (await pixelsOf(container)).at(Math.round(x - 20), Math.round(y));
      expect(blue - red, 'the tile’s indigo over the circle').toBeGreaterThan(100);
      await commands.mouse('up');

      rerender(board(240));
      await nextFrame();
      await touch([near(getByTestId('tile I'))], [near(targets[2])]);
      await expect.poll(() => targets.map((target) => target.textContent)).toEqual(['Q', '', 'I']);
    },
  );

  test('36: only the arc takes taps', async () => {
    const Story = storyOf(arc, 'Stroke', { painter });
    const dial = within(mount(<Story />).container).getByTestId('dial');
    const [middle, inside, gap, corner] = [
      [0, 0],
      [0, -60],
      [0, 86],
      [-92, -92],
    ];
    for (const point of [middle, inside, gap, corner]) await clickAt(...near(dial, ...point));
    expect(dial.textContent).toBe('Taps: 0');
    for (const point of [
      [0, -86],
      [-86, 0],
      [86, 0],
    ])
      await clickAt(...near(dial, ...point));
    await expect.poll(() => dial.textContent).toBe('Taps: 3');
  });

  test('45: a picture is dragged, pinched and turned, and the PNG shows it so', async () => {
    const onSave = vi.fn();
    const Story = storyOf(meme, 'Editor', { painter });
    const { getByTestId, getByRole } = within(mount(<Story onSave={onSave} />).container);
    const [board, sunset] = [getByTestId('meme'), getByTestId('sunset')];

    await touch([near(board)], [near(board, -60, 0)]);
    await touch(
      [near(sunset, 5, 0), near(sunset, 85, 0)],
      [near(sunset, 5, 0), near(sunset, 5, 40)],
    );
    await nextFrame();
    const { width, height } = sunset.getBoundingClientRect();
    expect([...near(sunset), width, height]).toEqual(
      [...near(board, -60, 0), 70, 105].map((value) => expect.closeTo(value, 0)),
    );

    await clickAt(...near(getByRole('button')));
    await expect.poll(() => onSave, { timeout: 5000 }).toHaveBeenCalledOnce();
    const png = await createImageBitmap(onSave.mock.lastCall[0]);
    expect([png.width, png.height]).toEqual([720, 600]);
    const context = new OffscreenCanvas(720, 600).getContext('2d');
    context.drawImage(png, 0, 0);
    // After a quarter turn, the dark hills are on the picture's left.
    expect([...context.getImageData(2 * 89, 2 * 150, 1, 1).data]).toEqual([0x43, 0x27, 0x6b, 255]);
  });
});
