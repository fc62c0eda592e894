import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as Q from 'quoin';
import * as toolbar from '../../stories/recipes/24-toolbar.stories.tsx';
import { storyOf } from '../support/story.tsx';
import { Box, PAINTERS } from '../support/views.tsx';
import { devTools, isChromium } from './support/engine.ts';
import { clickAt, mount, nextFrame, pixelsOf, setPixelRatio } from './support/page.ts';

await Q.ready();

const halfAsTall = <Q.WidthReader>{(width) => <Box w={width} h={width / 2} />}</Q.WidthReader>;
const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test.each([
    ['a flex row', { display: 'flex' }],
    ['a flex column', { display: 'flex', flexDirection: 'column' }],
    ['a grid', { display: 'grid' }],
  ])('in %s of automatic height a Host settles, grows and shrinks again', async (_, style) => {
    const { container } = mount(
      <div style={style}>
        <Q.Host painter={painter}>{halfAsTall}</Q.Host>
      </div>,
    );
    const parent = container.firstChild;
    for (const width of [200, 300, 100]) {
      parent.style.width = `${width}px`;
      for (let frame = 0; frame < 2; frame++) {
        await nextFrame();
        expect([parent, parent.firstChild].map(sizeOf)).toEqual(Array(2).fill([width, width / 2]));
      }
    }
  });

  test('under scale(.5) a Host lays out at its own size, and clicks land', async () => {
    const onTap = vi.fn();
    const { container } = mount(
      <div style={{ width: 200, transform: 'scale(.5)', transformOrigin: '0 0' }}>
        <Q.Host painter={painter}>
          <Q.HStack spacing={0} modifiers={[Q.frame({ height: 100 })]}>
            <Q.Color color="red" />
            <Q.Color color="blue" modifiers={[Q.onTapGesture(onTap)]} />
          </Q.HStack>
        </Q.Host>
      </div>,
    );
    await clickAt(45, 20);
    await clickAt(60, 20);
    expect(onTap.mock.calls).toEqual([[{ x: 20, y: 40 }]]);
    expect(sizeOf(container.firstChild)).toEqual([200, 100]);
  });

  test('every bitmap follows the pixel ratio', async () => {
    const renderer = { draw: (layout, context) => context.draw(layout) };
    const host = (
      <Q.Host painter={painter} width={100} height={40}>
        <Q.Text renderer={renderer}>Sharp</Q.Text>
      </Q.Host>
    );
    const { container } = mount(host);
    await Q.ready();
    const densities = () =>
      [...container.querySelectorAll('canvas')].map(
        (canvas) => canvas.width / canvas.getBoundingClientRect().width,
      );
    for (const ratio of [2, 1.25, 3, 1]) {
      await setPixelRatio(ratio);
      // Unlike zooming, an emulated ratio reaches media queries only when the media change too.
      for (const media of ['screen', '']) await devTools('Emulation.setEmulatedMedia', { media });
      await expect.poll(densities).toEqual([expect.closeTo(ratio, 1)]);
    }
  });

  test('a scaled view is painted and hit where it is shown', async () => {
    const onTap = vi.fn();
    const modifiers = [Q.onTapGesture(onTap), Q.scaledToFrame()];
    const { container } = mount(
      <Q.Host painter={painter} width={100} height={100}>
        <Box w={20} h={10} modifiers={modifiers} />
      </Q.Host>,
    );
    const { at } = await pixelsOf(container.firstChild);
    expect([at(95, 20)[0], at(95, 30)[0]]).toEqual([255, 0]);
    await clickAt(95, 20);
    await clickAt(95, 30);
    expect(onTap.mock.calls).toEqual([[{ x: expect.closeTo(19), y: expect.closeTo(1) }]]);
  });

  test('recipe 24: the toolbar’s colour runs under the notch', async () => {
    const Story = storyOf(toolbar, 'UnderTheNotch', { painter });
    const { container } = mount(
      <div style={{ '--page-height': 0 }}>
        <Story />
      </div>,
    );
    const { at } = await pixelsOf(container.querySelector('[dir]').firstChild);
    expect([at(3, 1), at(3, 47), at(3, 90)]).toEqual(Array(3).fill([97, 85, 245]));
    expect(at(3, 94)).not.toEqual([97, 85, 245]);
  });
});

test('only a Host that fills the window takes the screen’s safe area', async () => {
  const override = (insets) => devTools('Emulation.setSafeAreaInsetsOverride', { insets });
  onTestFinished(() => isChromium && override({}));
  await override({ top: 30, left: 10 });
  const host = (height) => (
    <div style={{ position: 'fixed', inset: 0 }}>
      <Q.Host height={height}>
        <Q.GeometryReader>
          {(proxy) => <Q.Text>{Object.values(proxy.safeAreaInsets).join()}</Q.Text>}
        </Q.GeometryReader>
      </Q.Host>
    </div>
  );
  const { container, rerender } = mount(host('fill'));
  expect(container.textContent).toBe('30,10,0,0');
  rerender(host(100));
  expect(container.textContent).toBe('0,0,0,0');
});

test('accessibilityReduceMotion follows the system', async () => {
  const emulate = (value) =>
    devTools('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-reduced-motion', value }],
    });
  onTestFinished(() => isChromium && emulate('no-preference'));
  const Motion = () => <Q.Text>{String(Q.useEnvironment('accessibilityReduceMotion'))}</Q.Text>;
  const { container } = mount(
    <Q.Host>
      <Motion />
    </Q.Host>,
  );
  expect(container.textContent).toBe('false');
  await emulate('reduce');
  await expect.poll(() => container.textContent).toBe('true');
});
