import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as Q from 'quoin';
import { PAINTERS, range } from '../support/views.tsx';
import { mount, nextFrame } from './support/page.ts';

await Q.ready();

describe.each(PAINTERS)('the rows that a lazy stack builds, with the %s painter', (painter) => {
  /** It has room for ten rows of 40 points. */
  function show(row = (label) => <Q.Text modifiers={[Q.frame({ height: 40 })]}>{label}</Q.Text>) {
    const { container } = mount(
      <Q.Host painter={painter} width={200} height={440}>
        <Q.VStack spacing={0}>
          <Q.TextField label="Search" value="" modifiers={[Q.frame({ height: 40 })]} />
          <Q.ScrollView>
            <Q.LazyVStack spacing={0}>
              <Q.ForEach data={range(0, 100)}>{(index) => row(`Row ${index}`)}</Q.ForEach>
            </Q.LazyVStack>
          </Q.ScrollView>
        </Q.VStack>
      </Q.Host>,
    );
    const built = () => container.textContent.match(/Row/g).length;
    return { container, built, scroller: container.querySelector('.quoin-scroller') };
  }
  const button = (label) => <Q.Button modifiers={[Q.frame({ height: 40 })]}>{label}</Q.Button>;

  test('at first reach just out of sight', () => {
    expect(show().built()).toBe(11);
  });

  test('reach further as soon as a finger comes down', async () => {
    const { built, scroller } = show();
    scroller.dispatchEvent(new Event('touchstart'));
    await expect.poll(built).toBe(15);
  });

  test.each([40, -40])('come in batches, ahead of scrolling by %d points a frame', async (step) => {
    const { container, scroller } = show();
    const scrollTo = async (top) => {
      scroller.scrollTop = top;
      await nextFrame();
      await nextFrame();
      return container.textContent.match(/\d+/g).map(Number);
    };
    await scrollTo(2000);
    const windows = new Set();
    for (const top of range(1, 19).map((frame) => 2000 + frame * step)) {
      const rows = await scrollTo(top);
      expect(rows).toEqual(expect.arrayContaining(range(top / 40 - 3, top / 40 + 13)));
      expect(rows.length).toBeLessThanOrEqual(20);
      windows.add(String(rows));
    }
    expect(windows.size).toBeLessThanOrEqual(7);
  });

  test('reach further when the last has the focus, but not for the first or a field outside', async () => {
    const { container, built } = show(button);
    await userEvent.click(container.querySelector('input'));
    await userEvent.tab();
    expect(built()).toBe(11);
    container.querySelectorAll('button')[9].focus();
    await expect.poll(built).toBe(13);
  });

  test.each([140, 350, 900])(
    'let Tab go on from a button that is all in sight, at the top of a row of %d points',
    async (height) => {
      const { container } = show((label) => (
        <Q.Button modifiers={[Q.frame({ height, alignment: 'top' })]}>{label}</Q.Button>
      ));
      container.querySelector('button').focus();
      for (const index of range(1, 5)) {
        await userEvent.tab();
        expect(document.activeElement.textContent).toBe(`Row ${index}`);
      }
    },
  );
});
