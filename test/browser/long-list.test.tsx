import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { runs } from '../support/runs.ts';
import { PAINTERS } from '../support/views.tsx';
import { ENGINE } from './support/engine.ts';
import { mount, nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();

const ROW = 20;
const numbers = (count) => Array.from({ length: count }, (_, index) => index);

describe.each(PAINTERS)('a long stack in a scroll view, with the %s painter', (painter) => {
  const list = (rows, word = 'Row') => (
    <Q.Host painter={painter} width={200} height={100}>
      <Q.ScrollView>
        <Q.VStack spacing={0} modifiers={[Q.testID('rows')]}>
          {rows.map((n) => (
            <Q.Text
              key={n}
              modifiers={[
                Q.frame({ width: 200, height: ROW }),
                Q.background(n === 399 ? '#f00' : '#fff'),
              ]}
            >
              {`${word} ${n};`}
            </Q.Text>
          ))}
        </Q.VStack>
      </Q.ScrollView>
    </Q.Host>
  );
  const textOf = (rows, word = 'Row') => rows.map((n) => `${word} ${n};`).join('');
  const scrollerIn = (container) =>
    [...container.querySelectorAll('div')].find(
      (div) => getComputedStyle(div).overflowY === 'auto',
    );
  const settled = (container) => expect.poll(() => container.textContent, { timeout: 40_000 });

  test('the first frame has the rows in sight, and the rest follow in order', async () => {
    const { container } = mount(list(numbers(400)));
    expect(container.textContent).toContain(textOf(numbers(5)));
    expect(container.textContent).not.toContain('Row 399;');
    expect(scrollerIn(container).scrollHeight).toBe(400 * ROW);
    await settled(container).toBe(textOf(numbers(400)));
  });

  test('a jump to the end paints what was put off, in the same frame', async () => {
    const { container } = mount(list(numbers(400)));
    const scroller = scrollerIn(container);
    scroller.scrollTop = 400 * ROW;
    scroller.dispatchEvent(new Event('scroll'));
    expect(container.textContent).toContain('Row 399;');
    expect((await pixelsOf(container.firstChild)).at(2, 95)).toEqual([255, 0, 0]);
  });

  test('the browser skips rows far out of sight, and none that a jump has just reached', async () => {
    const { container } = mount(list(numbers(400)));
    await settled(container).toBe(textOf(numbers(400)));
    await nextFrame();
    const row = container.querySelectorAll('.quoin-text')[300];
    const isRendered = () => row.checkVisibility({ contentVisibilityAuto: true });
    expect(isRendered()).toBe(false);
    const scroller = scrollerIn(container);
    scroller.scrollTop = 300 * ROW;
    scroller.dispatchEvent(new Event('scroll'));
    expect(scroller.getBoundingClientRect().height).toBe(100);
    expect(isRendered()).toBe(true);
  });

  test('edits that arrive while rows are waiting lose none and repeat none', async () => {
    const { container, rerender } = mount(list(numbers(400)));
    await nextFrame();
    const edited = [
      ...numbers(400)
        .filter((n) => n % 7 !== 0)
        .reverse(),
      500,
      501,
    ];
    rerender(list(edited, 'Line'));
    expect(container.textContent).toContain(textOf(edited.slice(0, 5), 'Line'));
    await settled(container).toBe(textOf(edited, 'Line'));
  });

  test('a row that grows moves all those after it, by a few elements', async () => {
    const grown = (height) => (
      <Q.Host painter={painter} width={200} height={100}>
        <Q.ScrollView>
          <Q.VStack spacing={0}>
            {numbers(1800).map((n) => (
              <Q.Text
                key={n}
                modifiers={[Q.frame({ height: n === 1 ? height : ROW }), Q.testID(`${n}`)]}
              >
                {`Row ${n};`}
              </Q.Text>
            ))}
          </Q.VStack>
        </Q.ScrollView>
      </Q.Host>
    );
    const { container, rerender } = mount(grown(ROW));
    await settled(container).toBe(textOf(numbers(1800)));
    const changes = new MutationObserver(() => undefined);
    changes.observe(container, { subtree: true, attributes: true });
    rerender(grown(ROW + 7));
    expect(new Set(changes.takeRecords().map(({ target }) => target)).size).toBeLessThan(40);
    const topOf = (n) =>
      container.querySelector(`[data-testid="${n}"]`).getBoundingClientRect().top;
    for (const n of [2, 63, 64, 300, 1799]) expect(topOf(n) - topOf(0)).toBe(n * ROW + 7);
  });

  test('after any edits, each row comes to lie where it would in a fresh stack', async () => {
    const stack = (rows) => (
      <Q.Host painter={painter} width={200} height={100}>
        <Q.ScrollView>
          <Q.VStack spacing={0}>
            {rows.map(({ id, height }) => (
              <Q.Text key={id} modifiers={[Q.frame({ height }), Q.testID(`${id}`)]}>
                {`Row ${id};`}
              </Q.Text>
            ))}
          </Q.VStack>
        </Q.ScrollView>
      </Q.Host>
    );
    const edit = fc.record({
      at: fc.nat(250),
      removes: fc.nat(20),
      heights: fc.array(fc.constantFrom(20, 20.5, 33.3), { maxLength: 20 }),
      scrollsTo: fc.option(fc.nat(5000)),
    });
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 4, maxLength: 8 }),
      async (edits) => {
        let count = 250;
        let rows = numbers(count).map((id) => ({ id, height: ROW }));
        const { container, rerender } = mount(stack(rows));
        for (const { at, removes, heights, scrollsTo } of edits) {
          rows = rows.toSpliced(at, removes, ...heights.map((height) => ({ id: count++, height })));
          rerender(stack(rows));
          if (scrollsTo !== null) scrollerIn(container).scrollTop = scrollsTo;
          await nextFrame();
        }
        // The end of the range lies between pixels, which would move all that is rounded.
        scrollerIn(container).scrollTop = 0;
        // WebKit may give an old box for what it skips.
        if (ENGINE === 'webkit')
          for (const each of container.querySelectorAll('.quoin-skippable'))
            each.style.contentVisibility = 'visible';
        let y = 0;
        const expected = rows.map(({ id, height }) => [
          id,
          Math.round((y += height) - height + 0.01),
        ]);
        const places = () => {
          const elements = [...container.querySelectorAll('[data-testid]')];
          const topOf = (element) => element.getBoundingClientRect().top;
          return elements.map((each) => [
            Number(each.dataset.testid),
            topOf(each) - topOf(elements[0]),
          ]);
        };
        await expect.poll(places, { timeout: 10_000 }).toEqual(expected);
        rerender(null);
      },
    );
    await fc.assert(property, { ...runs(4), endOnFailure: true });
  });

  test('zIndex orders rows that lie far apart', async () => {
    const { container } = mount(
      <Q.Host painter={painter} width={200} height={100}>
        <Q.ScrollView>
          <Q.VStack spacing={0}>
            {numbers(200).map((n) => (
              <Q.Color
                key={n}
                color={n === 199 ? '#f00' : '#00f'}
                modifiers={[
                  Q.frame({ height: ROW }),
                  n === 199 && Q.offset({ y: -199 * ROW }),
                  n === 0 && Q.zIndex(1),
                ]}
              />
            ))}
          </Q.VStack>
        </Q.ScrollView>
      </Q.Host>,
    );
    await expect
      .poll(async () => (await pixelsOf(container.firstChild)).at(50, 10))
      .toEqual([0, 0, 255]);
    expect(container.querySelector('.quoin-skippable')).toBeNull();
  });

  test('an image of the stack waits for its last row', async () => {
    const { container } = mount(list(numbers(400)));
    const image = await createImageBitmap(
      await Q.renderImage(container.querySelector('[data-testid=rows]')),
    );
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(image, -2, 5 - 400 * ROW);
    expect([...context.getImageData(0, 0, 1, 1).data]).toEqual([255, 0, 0, 255]);
  });
});
