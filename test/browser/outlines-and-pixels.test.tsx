import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as Q from 'quoin';
import { InAList } from '../../stories/outlines/outline-group.stories.tsx';
import { stoppedClock } from '../support/clock.ts';
import { PAINTERS } from '../support/views.tsx';
import { click, find, hasFocus, isGone } from './support/find.ts';
import { mount, nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();

/** A red pixel, and a blue one to the right of it. */
function twoPixels() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2, height: 1 });
  canvas
    .getContext('2d')
    .putImageData(new ImageData(Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 255), 2), 0, 0);
  return canvas;
}

describe.each(PAINTERS)('%s', (painter) => {
  async function show(view, width, height) {
    const { container } = mount(<Q.Host {...{ painter, width, height }}>{view}</Q.Host>);
    await nextFrame();
    return container;
  }

  test('an outline follows real clicks and keys', async () => {
    const clock = stoppedClock();
    await show(InAList.render(), 360, 420);
    await click(find('row', 'Recipes').querySelector('button'));
    await isGone('row', 'Laksa');
    clock.advance(1);
    await click(find('row', 'Archive'));
    await hasFocus('row', 'Archive');
    await userEvent.keyboard('{ArrowRight}');
    await expect.poll(() => find('row', 'Archive').ariaExpanded).toBe('true');
    clock.advance(1);
    await userEvent.keyboard('{End}');
    await hasFocus('row', 'Read me');
    await userEvent.keyboard('{ArrowUp}');
    await hasFocus('row', 'Note 100000');
    await userEvent.keyboard('{ArrowLeft}');
    await hasFocus('row', 'Archive');
  });

  test('colours are multiplied, and an elliptical gradient follows its frame', async () => {
    const gradient = Q.fill(Q.ellipticalGradient({ colors: ['#fff', '#000'] }));
    const container = await show(
      <Q.Rectangle modifiers={[gradient, Q.colorMultiply('#ff8000')]} />,
      200,
      80,
    );
    const read = async () => {
      const { at } = await pixelsOf(container);
      return [at(150, 40), at(100, 60), at(2, 2)];
    };
    const half = [126, 63, 0].map((channel) => expect.closeTo(channel, -1));
    await expect.poll(read).toEqual([half, half, [0, 0, 0]]);
  });

  test.each([
    ['a canvas', twoPixels, 'leftToRight'],
    ['a file', () => twoPixels().toDataURL(), 'rightToLeft'],
  ])(
    'the pixels of %s stay square, and flip only from right to left',
    async (_, source, direction) => {
      const modifiers = [
        Q.flipsForRightToLeftLayoutDirection(),
        Q.environment('layoutDirection', direction),
      ];
      const container = await show(
        <Q.Image source={source()} resizable interpolation="none" modifiers={modifiers} />,
        100,
        20,
      );
      const colors = [
        [255, 0, 0],
        [0, 0, 255],
      ];
      const besideMiddle = async () => {
        const { at } = await pixelsOf(container);
        return [at(47, 10), at(52, 10)];
      };
      await expect
        .poll(besideMiddle)
        .toEqual(direction === 'leftToRight' ? colors : colors.reverse());
    },
  );
});
