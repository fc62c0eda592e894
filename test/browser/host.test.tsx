import { useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { Box, PAINTERS } from '../support/views.tsx';
import { devTools, isChromium } from './support/engine.ts';
import { clickAt, mount, nextFrame, pixelsOf, setPixelRatio } from './support/page.ts';

await Q.ready();

const Size = () => (
  <Q.GeometryReader>
    {({ size }) => (
      <Q.Text>
        {size.width}×{size.height}
      </Q.Text>
    )}
  </Q.GeometryReader>
);
const WHITE = [255, 255, 255];

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test('a Host fills its parent in the same commit, and follows it afterwards', async () => {
    const host = (
      <Q.Host painter={painter} height="fill">
        <Size />
      </Q.Host>
    );
    const { container } = mount(<div style={{ width: 200.5, height: 50 }}>{host}</div>);
    expect(container.textContent).toBe('200.5×50');
    container.firstChild.style.width = '120px';
    await nextFrame();
    expect(container.textContent).toBe('120×50');
  });

  test('a Host under display: none waits for a true size', async () => {
    const { container } = mount(
      <div style={{ display: 'none', width: 90 }}>
        <Q.Host painter={painter}>
          <Size />
        </Q.Host>
      </div>,
    );
    expect(container.textContent).toBe('');
    container.firstChild.style.display = 'block';
    await nextFrame();
    expect(container.textContent).toBe('90×10');
  });

  test('a button works by pointer and by keyboard', async () => {
    function Counter() {
      const [count, setCount] = useState(0);
      return <Q.Button onPress={() => setCount(count + 1)}>Count {count}</Q.Button>;
    }
    const { container } = mount(
      <Q.Host painter={painter} width="fit">
        <Counter />
      </Q.Host>,
    );
    await clickAt(10, 10);
    await commands.keyboard('press', 'Enter');
    await commands.keyboard('press', 'Space');
    expect(container.textContent).toBe('Count 3');
  });

  test('taps follow what is painted: its outline, its offset and its order', async () => {
    const taps = [];
    const tap = (name) => Q.onTapGesture(({ x, y }) => taps.push([name, x, y]));
    mount(
      <Q.Host painter={painter} width={100} height={100}>
        <Q.ZStack>
          <Q.Circle modifiers={[tap('circle'), Q.zIndex(1)]} />
          <Q.Rectangle modifiers={[tap('square')]} />
          <Box w={10} h={10} modifiers={[Q.offset({ y: 30 }), Q.zIndex(2)]} />
        </Q.ZStack>
      </Q.Host>,
    );
    for (const [x, y] of [
      [50, 40],
      [3, 4],
      [50, 80],
    ])
      await clickAt(x, y);
    expect(taps).toEqual([
      ['circle', 50, 40],
      ['square', 3, 4],
    ]);
  });

  test('a press that leaves the button does not count', async () => {
    const onPress = vi.fn();
    mount(
      <Q.Host painter={painter} width={200}>
        <Q.Button onPress={onPress}>
          <Box w={40} h={40} />
        </Q.Button>
      </Q.Host>,
    );
    for (const step of [
      ['move', 100, 20],
      ['down'],
      ['move', 10, 20],
      ['up'],
      ['down'],
      ['move', 100, 20],
      ['up'],
    ])
      await commands.mouse(...step);
    expect(onPress).not.toHaveBeenCalled();
  });

  test.each([1, 1.25, 2.75, 3])(
    'a hairline at a fractional offset is one pixel at a ratio of %d',
    async (ratio) => {
      await setPixelRatio(ratio);
      const { container } = mount(
        <Q.Host painter={painter} width={40} height={40}>
          <Q.Divider modifiers={[Q.offset({ y: 0.37 })]} />
        </Q.Host>,
      );
      const { at, height } = await pixelsOf(container.firstChild);
      const column = Array.from({ length: height }, (_, y) => at(20, y));
      expect(column.filter((pixel) => String(pixel) !== String(WHITE))).toHaveLength(1);
    },
  );

  test('it is dark only where the page is', async () => {
    const emulate = (value) =>
      devTools('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-color-scheme', value }],
      });
    onTestFinished(() => isChromium && emulate('light'));
    const Scheme = () => <Q.Text>{Q.useEnvironment('colorScheme')} </Q.Text>;
    const host = (
      <Q.Host painter={painter}>
        <Scheme />
      </Q.Host>
    );
    const { container } = mount(
      <>
        {host}
        <div style={{ colorScheme: 'light dark' }}>{host}</div>
      </>,
    );
    expect(container.textContent).toBe('light light ');
    await emulate('dark');
    await expect.poll(() => container.textContent).toBe('light dark ');
  });
});
