import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import * as Q from 'quoin';
import {
  BetweenLists,
  FromOutside,
  Tiles,
} from '../../stories/drag-and-drop/draggable.stories.tsx';
import { Orders } from '../../stories/tables/table.stories.tsx';
import { stoppedClock } from '../support/clock.ts';
import { PAINTERS } from '../support/views.tsx';
import { devTools } from './support/engine.ts';
import { click, find, findText, hasFocus, middleOf, pause, scrollerIn } from './support/find.ts';
import { mount, nextFrame, touch } from './support/page.ts';

await Q.ready();

const text = (words) =>
  [...document.querySelectorAll('.quoin-stage .quoin-picture:not([inert] *) .quoin-text')].find(
    (each) => each.textContent === String(words),
  );
const placeOf = (words) => middleOf(text(words)).map(Math.round);
const isNear = (words, [x, y]) =>
  expect.poll(() => Math.hypot(placeOf(words)[0] - x, placeOf(words)[1] - y)).toBeLessThan(2);
const preview = () => document.querySelector('.quoin-top-layer[inert]');

async function lift([x, y]) {
  await commands.mouse('move', x, y);
  await commands.mouse('down');
  onTestFinished(() => commands.mouse('up'));
  await commands.mouse('move', x + 14, y);
}

describe.each(PAINTERS)('%s', (painter) => {
  async function show(view, width, height) {
    const { container } = mount(<Q.Host {...{ painter, width, height }}>{view}</Q.Host>);
    await nextFrame();
    return container;
  }

  test('a table sorts, resizes, scrolls to its focus and copies', async () => {
    const container = await show(Orders.render(), 720, 400);
    const header = (name) => find('columnheader', name).getBoundingClientRect();
    await click(find('button', 'Order'));
    await expect.poll(() => findText('100000')).not.toBeNull();

    const { right, y } = header('Dish');
    await lift([right - 4, y + 20]);
    await commands.mouse('move', right + 296, y + 20);
    await commands.mouse('up');
    await expect.poll(() => Math.abs(header('Dish').right - right - 300)).toBeLessThan(2);

    await click(findText('99998'));
    await userEvent.keyboard('{ArrowRight}{End}{ArrowLeft}{PageDown}{PageDown}');
    await expect.poll(() => scrollerIn(container).scrollTop).toBeGreaterThan(200);
    await expect.poll(() => scrollerIn(container).scrollLeft).toBeGreaterThan(20);
    const focused = document.activeElement.getBoundingClientRect();
    expect(document.activeElement.ariaColIndex).toBe('4');
    expect(document.activeElement.matches(':focus-visible')).toBe(true);
    expect([header('Total').x, header('Total').y]).toEqual([focused.x, y]);
    expect(focused.right).toBeLessThanOrEqual(721);

    const field = container.appendChild(document.createElement('textarea'));
    await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}');
    await commands.keyboard('press', 'Control+c');
    field.focus();
    await commands.keyboard('press', 'Control+v');
    await expect.poll(() => field.value).toMatch(/^(999\d\d\t\S+\t\S+\t€[\d.]+\t(Yes|No)\n?){2}$/);
  });

  test('tiles make way under a preview, Escape puts them back, and an edge scrolls', async () => {
    const container = await show(Tiles.render(), 440, 340);
    const [first, fifth, sixth] = [1, 5, 6].map(placeOf);
    await lift(first);
    await commands.mouse('move', ...sixth);
    await isNear(6, fifth);
    await isNear(2, first);
    expect(middleOf(preview().querySelector('.quoin-text')).map(Math.round)).toEqual(
      sixth.map((each) => expect.closeTo(each, -0.6)),
    );
    await userEvent.keyboard('{Escape}');
    await isNear(1, first);
    expect(preview()).toBeNull();
    await commands.mouse('up');

    await lift(first);
    await commands.mouse('move', first[0], 335);
    await expect
      .poll(() => scrollerIn(container).scrollTop, { timeout: 30_000 })
      .toBeGreaterThan(500);
    await commands.mouse('move', first[0], 170);
    await pause(100);
    const { scrollTop } = scrollerIn(container);
    await commands.mouse('up');
    await expect.poll(preview).toBeNull();
    await expect.poll(() => Math.abs(placeOf(1)[1] - 170)).toBeLessThan(45);
    expect(Math.abs(scrollerIn(container).scrollTop - scrollTop)).toBeLessThan(2);
  });

  test('the keyboard takes selected rows to another list', async () => {
    await show(BetweenLists.render(), 440, 340);
    await click(findText('Prime'));
    await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}{ArrowRight}');
    await hasFocus('button', 'Drag Paint');
    await userEvent.keyboard('{Enter}');
    await hasFocus('button', 'Insert before Paint');
    await userEvent.keyboard('{Tab}{Tab}');
    await hasFocus('button', 'Insert before Measure');
    await userEvent.keyboard('{Enter}');
    await expect
      .poll(() =>
        [...find('grid', 'Done').querySelectorAll('[role=row]')].map((row) => row.ariaLabel),
      )
      .toEqual(['Prime', 'Paint', 'Measure']);
    expect(document.activeElement).not.toBe(document.body);
  });

  test('the app’s own preview goes from one Host to another', async () => {
    const onDrop = vi.fn();
    const fill = Q.frame({ maxWidth: Infinity, maxHeight: Infinity });
    await show(
      <Q.Text modifiers={[fill, Q.draggable('text', 'Ace', { preview: 'Flying' })]}>Card</Q.Text>,
      200,
      60,
    );
    await show(
      <Q.Text modifiers={[fill, Q.dropDestination('text', { onDrop })]}>Bin</Q.Text>,
      200,
      60,
    );
    expect(findText('Flying')).toBeNull();
    await lift([100, 30]);
    await commands.mouse('move', 20, 100);
    await expect.poll(() => preview()?.textContent).toBe('Flying');
    await commands.mouse('up');
    await expect.poll(() => onDrop.mock.calls).toEqual([[['Ace'], { x: 20, y: 40 }]]);
  });

  test('a finger scrolls, and drags once it has rested', async () => {
    const container = await show(Tiles.render(), 440, 340);
    const [from, to] = [5, 10].map(placeOf);
    const send = (type, ...points) =>
      devTools('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map(([x, y]) => ({ x, y })),
      });
    await send('touchStart', to);
    await pause(450);
    for (const share of [0.3, 0.6, 1])
      await send(
        'touchMove',
        [0, 1].map((axis) => to[axis] + (from[axis] - to[axis]) * share),
      ).then(nextFrame);
    await send('touchEnd');
    await isNear(10, from);
    expect(scrollerIn(container).scrollTop).toBe(0);
    // With the clock stopped, a slow machine cannot turn the swipe into a hold.
    stoppedClock();
    await touch([[200, 250]], [[200, 80]]);
    await expect.poll(() => scrollerIn(container).scrollTop).toBeGreaterThan(100);
  });

  test('text is dropped from outside the page', async () => {
    await show(FromOutside.render(), 320, 140);
    const data = { items: [{ mimeType: 'text/plain', data: 'From afar' }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await devTools('Input.dispatchDragEvent', { type, x: 30, y: 30, data });
    await expect.poll(() => findText('From afar')).not.toBeNull();
  });
});
