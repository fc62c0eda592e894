import { Heart } from 'lucide';
import { describe, expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import * as Q from 'quoin';
import { PAINTERS } from '../support/views.tsx';
import { find, pause } from './support/find.ts';
import { addStyles, clickAt, mount, nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();

describe.each(PAINTERS)('in the %s painter', (painter) => {
  function show(...modifiers) {
    const [opened, tapped] = [vi.fn(), vi.fn()];
    const page = (width) => (
      <Q.Host painter={painter} width={width} colorScheme="light">
        <Q.Text modifiers={[Q.environment('openURL', opened), Q.onTapGesture(tapped), modifiers]}>
          I <Q.Icon icon={Heart} /> the{' '}
          <Q.Link destination="#terms">terms of this fine service</Q.Link> a lot.
        </Q.Text>
      </Q.Host>
    );
    const { container, rerender } = mount(page(170));
    const link = find('link', 'terms of this fine service');
    return { container, opened, tapped, link, resize: (width) => rerender(page(width)) };
  }
  const middlesOf = (link) =>
    [...link.getClientRects()]
      .filter(({ width }) => width > 20)
      .map(({ x, y, width, height }) => [x + width / 2, y + height / 2]);

  test('each line of a link takes a click, and the words around it do not', async () => {
    const { container, opened, tapped, link } = show();
    const middles = middlesOf(link);
    expect(middles).toHaveLength(2);
    for (const middle of middles) await clickAt(...middle);
    await expect.poll(() => opened.mock.calls).toEqual([['#terms'], ['#terms']]);
    const { x, y } = container.querySelector('.quoin-text').getBoundingClientRect();
    await clickAt(x + 45, y + 10);
    await expect.poll(() => tapped.mock.calls.length).toBe(1);
    expect(opened).toHaveBeenCalledTimes(2);
  });

  test('the browser’s own click reaches a link that is held for a while', async () => {
    const { link } = show();
    const clicks = [];
    link.addEventListener('click', ({ isTrusted }) => clicks.push(isTrusted));
    await commands.mouse('move', ...middlesOf(link)[0]);
    await commands.mouse('down');
    await pause(150);
    await commands.mouse('up');
    await expect.poll(() => clicks).toEqual([true]);
  });

  test('what is painted over a link takes its click', async () => {
    const covered = vi.fn();
    const { opened, link } = show(
      Q.overlay(<Q.Color color="mint" modifiers={[Q.onTapGesture(covered)]} />),
    );
    await clickAt(...middlesOf(link)[0]);
    await expect.poll(() => covered.mock.calls.length).toBe(1);
    expect([opened.mock.calls, location.hash]).toEqual([[], '']);
  });

  test('it keeps the focus when the lines wrap anew, and Enter follows it', async () => {
    const { opened, link, resize } = show();
    link.focus();
    resize(60);
    await nextFrame();
    expect(document.activeElement).toBe(link);
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => opened.mock.calls).toEqual([['#terms']]);
  });

  test('the page’s rules for links do not reach it', async () => {
    const { container } = show();
    const pixels = async () => {
      const { width, height, at } = await pixelsOf(container.firstChild);
      return Array.from({ length: width * height }, (_, index) =>
        at(index % width, Math.floor(index / width)),
      ).join();
    };
    const before = await pixels();
    addStyles(
      'body a[href] { color: red; font-weight: 900; padding: 9px; display: block; text-decoration: underline }',
    );
    expect((await pixels()) === before).toBe(true);
  });
});
