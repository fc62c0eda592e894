import { Suspense, use } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { Box, PAINTERS } from '../support/views.tsx';
import { devTools, ENGINE } from './support/engine.ts';
import { clickAt, mount, nextFrame, pixelsOf, touch } from './support/page.ts';

await Q.ready();

const numbers = (length) => Array.from({ length }, (_, i) => i);
const MILLION = numbers(1_000_000);
const RED = [255, 0, 0];
const BLUE = [0, 0, 255];
const WHITE = [255, 255, 255];
const stripe = (color, size) => <Q.Color color={color} modifiers={[Q.frame(size)]} />;

async function wheel(x, y, dx, dy) {
  await commands.mouse('move', x, y);
  await commands.mouse('wheel', dx, dy);
}

const swipe = (x, y, distance) => touch([[x, y]], [[x, y + distance]]);

describe.each(PAINTERS)('with the %s painter', (painter) => {
  /** A scroll view in a Host of 200 by 200, on a page that can scroll too. */
  function show(content, { modifiers, hostProps, ...props } = {}) {
    const view = { phases: [] };
    const watch = [
      Q.onScrollGeometryChange(
        (g) => g,
        (geometry) => Object.assign(view, geometry),
      ),
      Q.onScrollPhaseChange((phase) => view.phases.push(phase)),
    ];
    const page = (inner) => (
      <div style={{ height: 3000 }}>
        <Suspense>
          <Q.Host painter={painter} width={200} height={200} {...hostProps}>
            <Q.ScrollViewReader>
              {(proxy) => (
                Object.assign(view, proxy),
                (
                  <Q.ScrollView {...props} modifiers={[watch, modifiers]}>
                    {inner}
                  </Q.ScrollView>
                )
              )}
            </Q.ScrollViewReader>
          </Q.Host>
        </Suspense>
      </div>
    );
    const { container, rerender } = mount(page(content));
    onTestFinished(() => scrollTo(0, 0));
    const host = container.firstChild.firstChild;
    const native = () => host.querySelector('.quoin-scroller');
    // Firefox may send no `scrollend`, and then it takes most of a second.
    const rest = () => expect.poll(() => view.phases.at(-1), { timeout: 5000 }).toBe('idle');
    const topOf = (text) =>
      [...host.querySelectorAll('.quoin-text')]
        .find((e) => e.textContent === text)
        ?.getBoundingClientRect().top;
    return Object.assign(view, {
      host,
      native,
      rest,
      topOf,
      update: (next) => rerender(page(next)),
    });
  }

  test('a script that scrolls step by step makes one movement, and not one for each step', async () => {
    const view = show(stripe('#f00', { height: 2000 }));
    const steps = Array.from({ length: 8 }, () => [new Event('scroll'), new Event('scrollend')]);
    for (const events of steps) {
      view.native().scrollTop += 40;
      for (const event of events) view.native().dispatchEvent(event);
    }
    await view.rest();
    expect(view.contentOffset.y).toBe(320);
    // The first step looks like a single jump.
    expect(view.phases.slice(0, 4)).toEqual(['interacting', 'idle', 'interacting', 'idle']);
    expect(view.phases.length).toBeLessThanOrEqual(6);
  });

  const twoColours = (
    <Q.VStack spacing={0}>
      {stripe('#f00', { height: 200 })}
      {stripe('#00f', { height: 200 })}
    </Q.VStack>
  );
  const rows = (data) => (
    <Q.LazyVStack spacing={0}>
      <Q.ForEach data={data}>
        {(n) => (
          <Q.Text modifiers={[Q.frame({ height: 30 + (Math.abs(n) % 7) * 5, alignment: 'top' })]}>
            {n}
          </Q.Text>
        )}
      </Q.ForEach>
    </Q.LazyVStack>
  );

  test('the wheel moves the view to its end, and then the page', async () => {
    const view = show(twoColours);
    await nextFrame();
    await wheel(50, 150, 0, 150);
    await view.rest();
    const { at } = await pixelsOf(view.host);
    expect([view.contentOffset.y, at(50, 45), at(50, 55), scrollY]).toEqual([150, RED, BLUE, 0]);
    expect(view.phases).toEqual(['interacting', 'idle']);
    await wheel(50, 150, 0, 100);
    await expect.poll(() => view.contentOffset.y).toBe(200);
    await vi.waitUntil(
      // Looking first leaves no turn of the wheel on its way into the next test.
      async () => scrollY > 0 || (await wheel(80 + Math.random() * 60, 100, 0, 20), false),
      { timeout: 5000, interval: 600 },
    );
  });

  test('touch moves the view, and over static content the page', async () => {
    const view = show(twoColours);
    await nextFrame();
    await swipe(50, 150, -100);
    await expect.poll(() => view.phases.at(-1), { timeout: 5000 }).toBe('idle');
    expect(view.contentOffset.y).toBeGreaterThan(50);
    expect(scrollY).toBe(0);

    const fixed = mount(
      <Q.Host painter={painter} style={{ position: 'absolute', top: 300 }}>
        {twoColours}
      </Q.Host>,
    );
    await nextFrame();
    // A fling that outlasted this test would move the next one's page.
    const rested = new Promise((resolve) => addEventListener('scrollend', resolve, { once: true }));
    await swipe(50, 600, -100);
    await rested;
    expect(scrollY).toBeGreaterThan(50);
    fixed.unmount();
  });

  test('a disabled view leaves the wheel to the page', async () => {
    const view = show(twoColours, { modifiers: [Q.scrollDisabled()] });
    await nextFrame();
    await wheel(50, 150, 0, 50);
    await expect.poll(() => scrollY).toBe(50);
    expect(view.contentOffset.y).toBe(0);
  });

  test('the keyboard scrolls it, to the last of a million rows', async () => {
    const view = show(rows(MILLION));
    view.native().focus();
    await commands.keyboard('press', 'ArrowDown');
    await view.rest();
    expect(view.contentOffset.y).toBeGreaterThan(0);
    await commands.keyboard('press', 'End');
    await expect.poll(() => view.topOf('999999')).toBeCloseTo(170, -0.5);
  });

  test('a million rows: the scrollbar and scrollTo reach the end, and steps stay exact between', async () => {
    const view = show(rows(MILLION));
    view.native().scrollTop = view.native().scrollHeight;
    await expect.poll(() => view.topOf('999999')).toBeCloseTo(170, -0.5);
    view.scrollTo(500_000, 'center');
    await expect.poll(() => view.topOf('500000')).toBeCloseTo(75, -0.5);
    await nextFrame();
    expect(view.native().scrollTop / view.native().scrollHeight).toBeCloseTo(0.5, 1);
    view.phases.length = 0;
    await wheel(50, 100, 0, -60);
    await view.rest();
    expect(view.topOf('500000')).toBeCloseTo(135, -0.5);
    view.scrollTo(999_999, 'bottom');
    await expect.poll(() => view.topOf('999999')).toBeCloseTo(170, -0.5);
    expect(view.host.querySelectorAll('*').length).toBeLessThan(60);
  });

  test('memory stays flat while it scrolls', async () => {
    const view = show(rows(MILLION));
    const heapAfter = async (frames) => {
      for (let frame = 0; frame < frames; frame++) {
        view.native().scrollTop += 350;
        await new Promise(requestAnimationFrame);
      }
      await devTools('HeapProfiler.collectGarbage');
      return (await devTools('Runtime.getHeapUsage')).usedSize;
    };
    const warm = await heapAfter(100);
    // Keeping its 1,500 rows would take some 10 MB. Word widths and compiled code take the rest.
    expect((await heapAfter(200)) - warm).toBeLessThan(2e6);
    expect(view.contentOffset.y).toBeGreaterThan(100_000);
  });

  test('rows inserted above move nothing on the screen', async () => {
    const view = show(rows(numbers(200)));
    view.scrollTo(100, 'center');
    await expect.poll(() => view.topOf('100')).toBeDefined();
    const before = view.topOf('100');
    view.update(rows(numbers(250).map((n) => n - 50)));
    expect(view.topOf('100')).toBeCloseTo(before, -0.5);
  });

  test('the bitmap is no larger than the viewport, also when the page does the scrolling', async () => {
    const tall = stripe('#f00', { height: 100_000 });
    const view = show(tall);
    const page = mount(
      <Q.Host painter={painter}>
        {tall}
        {stripe('#00f', { height: 2000 })}
      </Q.Host>,
    );
    const heights = [...document.querySelectorAll('canvas')].map(({ height }) => height);
    expect(heights).toEqual(painter === 'canvas' ? [200, innerHeight] : []);
    view.host.remove();
    scrollTo(0, 104_000);
    await nextFrame();
    const shown = page.container
      .querySelector('canvas')
      ?.getContext('2d')
      .getImageData(9, 9, 1, 1).data;
    expect(shown && [...shown]).toEqual(painter === 'canvas' ? [...BLUE, 255] : undefined);
  });

  test('a lazy stack that the page scrolls builds only what the window shows', async () => {
    const { container } = mount(<Q.Host painter={painter}>{rows(numbers(10_000))}</Q.Host>);
    onTestFinished(() => scrollTo(0, 0));
    scrollTo(0, 200_000);
    await nextFrame();
    const tops = [...container.querySelectorAll('.quoin-text')].map(
      (e) => e.getBoundingClientRect().top,
    );
    expect(tops.length).toBeLessThan(70);
    expect([tops[0] <= 0, tops.at(-1) > innerHeight - 60]).toEqual([true, true]);
  });

  test('right to left, it starts at the right, and taps land on what has scrolled in', async () => {
    const onTap = vi.fn();
    const row = (
      <Q.HStack spacing={0}>
        {stripe('#f00', { width: 200 })}
        <Q.Color color="#00f" modifiers={[Q.frame({ width: 200 }), Q.onTapGesture(onTap)]} />
      </Q.HStack>
    );
    const view = show(row, { axes: 'horizontal', hostProps: { layoutDirection: 'rightToLeft' } });
    await nextFrame();
    await wheel(50, 50, -60, 0);
    await view.rest();
    const { at } = await pixelsOf(view.host);
    expect([view.contentOffset.x, at(55, 50), at(65, 50)]).toEqual([60, BLUE, RED]);
    for (const x of [50, 70]) await clickAt(x, 50);
    expect(onTap).toHaveBeenCalledOnce();
  });

  test.each([
    ['paging', 170, 200],
    ['viewAligned', 100, 90],
  ])('%s snaps', async (behavior, distance, offset) => {
    const cards = (
      <Q.HStack spacing={10}>
        {numbers(9).map((n) => (
          <Box key={n} w={80} h={200} />
        ))}
      </Q.HStack>
    );
    const view = show(cards, { axes: 'horizontal', modifiers: [Q.scrollTargetBehavior(behavior)] });
    await nextFrame();
    // The wheel of WebKit's driver is a touchpad that is never let go.
    if (ENGINE === 'webkit') view.native().scrollLeft = distance;
    else await wheel(50, 50, distance, 0);
    await view.rest();
    expect(view.contentOffset.x).toBe(offset);
  });

  test('a pinned header stays over its rows', async () => {
    const section = (
      <Q.Section header={stripe('#00f', { height: 20 })}>
        {stripe('#f00', { height: 900 })}
      </Q.Section>
    );
    const view = show(<Q.LazyVStack pinnedViews={['sectionHeaders']}>{section}</Q.LazyVStack>);
    view.native().scrollTop = 300;
    const { at } = await pixelsOf(view.host);
    expect([at(50, 1), at(50, 18), at(50, 22)]).toEqual([BLUE, BLUE, RED]);
  });

  test('without clipping, content shows outside and still scrolls', async () => {
    const view = show(twoColours, { modifiers: [Q.scrollClipDisabled(), Q.padding(50)] });
    await nextFrame();
    await wheel(100, 100, 0, 30);
    await view.rest();
    const { at } = await pixelsOf(view.host);
    expect([at(100, 15), at(100, 25), at(100, 190)]).toEqual([WHITE, RED, RED]);
  });

  test('the offset survives a suspension, and a change of modifiers', async () => {
    let resolve;
    const promise = new Promise((settle) => (resolve = settle));
    const Waits = () => use(promise);
    const view = show(
      <>
        {twoColours}
        {null}
      </>,
    );
    view.native().scrollTop = 120;
    await view.rest();
    view.update(
      <>
        {twoColours}
        <Waits />
      </>,
    );
    await expect.poll(() => view.host.offsetHeight).toBe(0);
    resolve(null);
    await expect.poll(() => view.host.offsetHeight).toBe(200);
    await nextFrame();
    expect([view.native().scrollTop, view.contentOffset.y]).toEqual([120, 120]);

    const page = (modifiers) => (
      <Q.Host painter={painter} height={100}>
        <Q.ScrollView modifiers={modifiers}>{twoColours}</Q.ScrollView>
      </Q.Host>
    );
    const other = mount(page([]));
    other.container.querySelector('.quoin-scroller').scrollTop = 70;
    await nextFrame();
    other.rerender(page([Q.testID('wrapper')]));
    expect(other.container.querySelector('.quoin-scroller').scrollTop).toBe(70);
  });
});
