import axe from 'axe-core';
import { describe, expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import * as Q from 'quoin';
import { stoppedClock } from '../support/clock.ts';
import { PAINTERS, range } from '../support/views.tsx';
import { click, find, hasFocus } from './support/find.ts';
import { clickAt, mount, nextFrame, touch } from './support/page.ts';

await Q.ready();

const boxOf = (...args) => find(...args).getBoundingClientRect();

describe.each(PAINTERS)('%s', (painter) => {
  async function show(view, width = 360) {
    const clock = stoppedClock();
    const { container } = mount(
      <Q.Host painter={painter} width={width} height={480}>
        {view}
      </Q.Host>,
    );
    await nextFrame();
    return { clock, container };
  }

  function withSheet(modifiers, { onPress, onRow, ...options }) {
    const list = (
      <Q.List modifiers={modifiers}>
        <Q.ForEach data={range(0, 40)}>
          {(row) => <Q.Button onPress={onRow}>{`Row ${row}`}</Q.Button>}
        </Q.ForEach>
      </Q.List>
    );
    const sheet = Q.sheet(list, { isPresented: true, onDismiss() {}, ...options });
    return (
      <Q.Button
        onPress={onPress}
        modifiers={[Q.frame({ maxHeight: Infinity, alignment: 'top' }), sheet]}
      >
        Behind
      </Q.Button>
    );
  }

  test('the mouse and Tab reach what is behind a sheet that allows it', async () => {
    const [onPress, onRow] = [vi.fn(), vi.fn()];
    const allowing = [Q.presentationBackgroundInteraction('enabled')];
    await show(withSheet(allowing, { onPress, onRow, detents: ['medium'] }));
    await hasFocus('dialog');
    await userEvent.keyboard('{Shift>}{Tab}{/Shift}');
    await hasFocus('button', 'Behind');
    const { x, y } = boxOf('button', 'Behind');
    expect(find('button', 'Behind').contains(document.elementFromPoint(x + 5, y + 5))).toBe(true);
    await clickAt(x + 5, y + 5);
    await click(find('button', 'Row 1'));
    await expect.poll(() => [onPress.mock.calls.length, onRow.mock.calls.length]).toEqual([1, 1]);
  });

  test('a finger on a list moves its sheet only while the list is at its top', async () => {
    const [onDetentChange, onDismiss] = [vi.fn(), vi.fn()];
    const { clock } = await show(
      withSheet([], { detents: ['medium', 'large'], onDetentChange, onDismiss }),
    );
    const scroller = find('dialog').querySelector('.quoin-scroller');
    const swipe = async (from, to) => {
      await touch([[100, from]], [[100, to]]);
      clock.advance(2);
      await nextFrame();
    };
    await swipe(440, 180);
    expect([onDetentChange.mock.calls, scroller.scrollTop]).toEqual([[['large']], 0]);
    await swipe(60, 460);
    expect(onDismiss).toHaveBeenCalledOnce();
    await swipe(440, 60);
    await expect.poll(() => scroller.scrollTop).toBeGreaterThan(300);
    await swipe(100, 300);
    expect([onDetentChange.mock.calls.length, onDismiss.mock.calls.length]).toEqual([1, 1]);
  });

  test('the mouse drags the edge of a sidebar, and the keys go on from there', async () => {
    const sidebar = (
      <Q.List>
        <Q.Section header="Boxes" onExpandedChange={() => undefined}>
          <Q.Text modifiers={[Q.badge(2)]}>Inbox</Q.Text>
        </Q.Section>
      </Q.List>
    );
    const contrast = Q.environment('colorSchemeContrast', 'increased');
    const view = <Q.NavigationSplitView sidebar={sidebar} detail="Detail" modifiers={[contrast]} />;
    const { container } = await show(view, 760);
    expect((await axe.run(container)).violations.map(({ id }) => id)).toEqual([]);
    const handle = find('separator');
    const { x, y } = handle.getBoundingClientRect();
    expect(getComputedStyle(document.elementFromPoint(x + 4, y + 200)).cursor).toBe('col-resize');
    await commands.mouse('move', x + 4, y + 200);
    await commands.mouse('down');
    for (const by of [-20, -40]) await commands.mouse('move', x + 4 + by, y + 200);
    await commands.mouse('up');
    await expect.poll(() => handle.getAttribute('aria-valuenow')).toBe('240');
    await userEvent.keyboard('{ArrowRight}');
    await expect.poll(() => handle.getBoundingClientRect().x).toBe(x - 30);
  });
});
