import axe from 'axe-core';
import { useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as Q from 'quoin';
import { InTheToolbar } from '../../stories/editing/search.stories.tsx';
import { stoppedClock } from '../support/clock.ts';
import { PAINTERS } from '../support/views.tsx';
import { click, find, hasFocus, isGone, scrollerIn } from './support/find.ts';
import { animatedProperties } from './support/motion.tsx';
import { clickAt, mount, nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();

const light = (channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4;
const luminance = ([r, g, b]) => 0.2126 * light(r) + 0.7152 * light(g) + 0.0722 * light(b);

function Tile({ present }) {
  const [isPresented, setIsPresented] = useState(false);
  const zooming = [Q.navigationTransition('zoom', { sourceID: 'tile' }), Q.ignoresSafeArea()];
  const detail = <Q.Color color="#f00" modifiers={zooming} />;
  const options = { isPresented, onDismiss: () => setIsPresented(false) };
  return (
    <Q.NavigationStack>
      <Q.Button
        onPress={() => setIsPresented(true)}
        modifiers={[
          Q.frame({ width: 60, height: 40 }),
          Q.matchedTransitionSource('tile'),
          Q.position({ x: 80, y: 300 }),
          present(detail, options),
        ]}
      >
        Tile
      </Q.Button>
    </Q.NavigationStack>
  );
}

/** The box around all that is reddish. */
async function redBoxIn(container) {
  const { at } = await pixelsOf(container);
  const [xs, ys] = [[], []];
  for (let x = 0; x < 360; x += 2) {
    for (let y = 0; y < 480; y += 2) {
      const [r, g] = at(x, y);
      if (r - g > 25) [xs[xs.length], ys[ys.length]] = [x, y];
    }
  }
  const ends = (all) => [
    all.reduce((a, b) => Math.min(a, b)),
    all.reduce((a, b) => Math.max(a, b)),
  ];
  return { x: ends(xs), y: ends(ys) };
}

describe.each(PAINTERS)('%s', (painter) => {
  async function show(view, width = 360) {
    const { container } = mount(
      <Q.Host painter={painter} width={width} height={480}>
        {view}
      </Q.Host>,
    );
    await nextFrame();
    return container;
  }

  test.each([
    ['light', 'black'],
    ['dark', 'white'],
  ])(
    'a %s bar can be read over %s content, which takes no press under it',
    async (scheme, color) => {
      const onTap = vi.fn();
      const container = await show(
        <Q.NavigationStack modifiers={[Q.environment('colorScheme', scheme)]}>
          <Q.ScrollView
            modifiers={[
              Q.defaultScrollAnchor('center'),
              Q.navigationTitle('Title', { displayMode: 'inline' }),
              Q.toolbar({ trailing: <Q.Button>Edit</Q.Button> }),
            ]}
          >
            <Q.Color color={color} modifiers={[Q.frame({ height: 2000 }), Q.onTapGesture(onTap)]} />
          </Q.ScrollView>
        </Q.NavigationStack>,
      );
      const { at } = await pixelsOf(container);
      const contrastAt = (x, y) => {
        const behind = luminance(at(x, y)) + 0.05;
        return scheme === 'light' ? behind / 0.05 : 1.05 / behind;
      };
      expect(Math.min(contrastAt(100, 34), contrastAt(336, 34))).toBeGreaterThan(7);
      expect(contrastAt(100, 54)).toBeLessThan(contrastAt(100, 44));
      expect(contrastAt(100, 72)).toBeLessThan(1.1);

      await clickAt(100, 30);
      await clickAt(100, 62);
      await expect.poll(() => onTap.mock.calls.length).toBe(1);
      expect(scrollerIn(container).contains(document.elementFromPoint(100, 62))).toBe(true);
    },
  );

  test('suggestions and scopes follow real keys and clicks', async () => {
    const container = await show(InTheToolbar.render(), 720);
    await click(find('combobox', 'Search'));
    await hasFocus('combobox', 'Search');
    await userEvent.keyboard('p{ArrowDown}');
    await expect.poll(() => find('option', 'Apricot')?.ariaSelected).toBe('true');
    const rules = { region: { enabled: false }, 'color-contrast': { enabled: false } };
    expect((await axe.run(container, { rules })).violations).toEqual([]);
    await click(find('option', 'Plum'));
    await isGone('listbox', 'Suggestions');
    expect(document.activeElement.value).toBe('Plum');
    await userEvent.keyboard('{Backspace}{Backspace}{Backspace}');
    await click(find('radio', 'Vegetables'));
    await expect.poll(() => find('radio', 'Vegetables').ariaChecked).toBe('true');
  });

  test.each([
    ['page', Q.navigationDestination, () => click(find('button', 'Back'))],
    ['sheet', Q.sheet, () => userEvent.keyboard('{Escape}')],
    ['cover', Q.fullScreenCover, () => userEvent.keyboard('{Escape}')],
  ])('a %s zooms from its tile and back', async (_, present, close) => {
    const clock = stoppedClock();
    const container = await show(<Tile present={present} />);
    const expectAroundTile = async () => {
      const { x, y } = await redBoxIn(container);
      expect([x[0] <= 52, x[1] >= 106, y[0] <= 282, y[1] >= 316]).not.toContain(false);
      expect([x[0] > 20, x[1] < 240, y[0] > 130, y[1] < 410]).not.toContain(false);
    };
    await click(find('button', 'Tile'));
    await isGone('button', 'Tile');
    clock.advance(0.06);
    await expectAroundTile();
    clock.advance(2);
    expect((await redBoxIn(container)).x).toEqual([0, 358]);
    await close();
    await expect.poll(() => find('button', 'Tile')).not.toBeNull();
    clock.advance(0.2);
    await expectAroundTile();
    clock.advance(2);
    await hasFocus('button', 'Tile');
  });

  test('the compositor plays a zoom', async () => {
    await show(<Tile present={Q.navigationDestination} />);
    const played = new Set();
    // On a busy machine it may be over between two looks.
    const watch = new MutationObserver(() =>
      animatedProperties().forEach((name) => played.add(name)),
    );
    watch.observe(document.body, { subtree: true, childList: true });
    onTestFinished(() => watch.disconnect());
    await click(find('button', 'Tile'));
    await expect.poll(() => [...played].sort()).toEqual(['opacity', 'transform']);
  });
});
