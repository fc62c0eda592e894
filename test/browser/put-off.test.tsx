import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { PAINTERS, range } from '../support/views.tsx';
import { mount, nextFrame } from './support/page.ts';

await Q.ready();

const rows = (word, row = (text) => <Q.Text>{text}</Q.Text>) => (
  <Q.Host painter="canvas" width={300}>
    <Q.ForEach data={range(0, 30)}>{(index) => row(`${word} ${index}`)}</Q.ForEach>
  </Q.Host>
);

const hasBox = (container, text) =>
  [...container.querySelectorAll('div')].some(
    (element) => element.textContent === text && element.getBoundingClientRect().height > 0,
  );

describe('the text over a canvas follows the picture', () => {
  test('its words are there at once, and have their places after the frame', async () => {
    const { container } = mount(rows('Row'));
    expect(container.textContent).toContain('Row 29');
    expect([hasBox(container, 'Row 0'), hasBox(container, 'Row 29')]).toEqual([true, false]);
    await expect.poll(() => hasBox(container, 'Row 29')).toBe(true);
  });

  test('of several changes in one frame, the last is what stays', async () => {
    const { container, rerender } = mount(rows('One'));
    rerender(rows('Two'));
    await nextFrame();
    rerender(rows('Three'));
    rerender(rows('Two'));
    await expect
      .poll(() => container.textContent)
      .toBe(
        range(0, 30)
          .map((index) => `Two ${index}`)
          .join(''),
      );
  });

  test('a control has its name at once', () => {
    const { container } = mount(rows('Go', (text) => <Q.Button>{text}</Q.Button>));

    expect(hasBox(container, 'Go 29')).toBe(true);
  });
});

test.each(PAINTERS)(
  'a render that changes no setting does not read the page (%s)',
  async (painter) => {
    const page = (text) => (
      <Q.Host painter={painter}>
        <Q.Text>{text}</Q.Text>
      </Q.Host>
    );
    const { container, rerender } = mount(page('One'));
    await nextFrame();
    const read = vi.spyOn(window, 'getComputedStyle');
    rerender(page('Two'));
    const reads = read.mock.calls.length;
    read.mockRestore();
    expect([container.textContent, reads]).toEqual(['Two', 0]);
  },
);
