import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  Button,
  disabled,
  ForEach,
  Host,
  HStack,
  onAppear,
  onDisappear,
  ScrollView,
  Tab,
  TabView,
  tabViewStyle,
  Text,
} from 'quoin';
import { frameOf, layout, scroll } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Box, brief, Fill, PAINTERS } from '../../support/views.tsx';

const SIZE = { width: 300, height: 400 };
const tab = (name) => screen.getByRole('tab', { name });
const selected = () => screen.getByRole('tab', { selected: true });
const PAGED = [tabViewStyle('page')];

function Counter({ name, log = [] }) {
  const [count, setCount] = useState(0);
  const lifecycle = [onAppear(() => log.push(`+${name}`)), onDisappear(() => log.push(`-${name}`))];
  return (
    <Button onPress={() => setCount(count + 1)} modifiers={lifecycle}>{`${name} ${count}`}</Button>
  );
}

const Letters = ({ host, log, names = ['A', 'B', 'C'], ...props }) => (
  <Host {...SIZE} {...host}>
    <TabView {...props}>
      <ForEach data={names}>
        {(name) => (
          <Tab value={name} label={name}>
            <Counter name={name} log={log} />
          </Tab>
        )}
      </ForEach>
    </TabView>
  </Host>
);

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const adaptable = (host) => (
    <Letters host={{ painter, ...host }} modifiers={[tabViewStyle('sidebarAdaptable')]} />
  );

  test('a sidebar becomes the bar in a compact width, and the tabs keep their state', async () => {
    const { rerender } = render(adaptable({ width: 800 }));
    expect(frameOf(screen.getByRole('tablist'))).toEqual({ x: 0, y: 0, width: 220, height: 400 });
    await userEvent.click(screen.getByRole('button', { name: 'A 0' }));
    rerender(adaptable({ width: 800, layoutDirection: 'rightToLeft' }));
    expect(frameOf(screen.getByRole('tablist')).x).toBe(580);
    rerender(adaptable({ width: 300 }));
    expect(frameOf(screen.getByRole('tablist'))).toMatchObject({ y: 317, height: 83 });
    expect(screen.getByRole('tablist')).not.toHaveAttribute('aria-orientation');
    expect(screen.getByRole('tabpanel')).toHaveTextContent('A 1');
  });

  test('the up and down arrows go round a sidebar', async () => {
    render(adaptable({ width: 800 }));
    expect(screen.getByRole('tablist')).toHaveAttribute('aria-orientation', 'vertical');
    tab('A').focus();
    await userEvent.keyboard('{ArrowDown}');
    expect(selected()).toBe(tab('B'));
    await userEvent.keyboard('{ArrowUp}{ArrowUp}');
    expect(selected()).toBe(tab('C'));
  });

  test('tabs mount when first shown, keep their state, and are not read out while hidden', async () => {
    const log = [];
    render(<Letters host={{ painter }} log={log} />);
    await userEvent.click(screen.getByRole('button', { name: 'A 0' }));
    await userEvent.click(tab('B'));
    expect(screen.getByRole('tabpanel', { name: 'B' })).toHaveTextContent('B 0');
    expect(screen.queryByText('A 1')).toBeNull();
    await userEvent.click(tab('A'));
    expect(screen.getByRole('tabpanel', { name: 'A' })).toHaveTextContent('A 1');
    expect(log.toSorted()).toEqual(['+A', '+A', '+B', '-A', '-B']);
  });

  test('the arrows go round, Home and End jump, and the bar is one tab stop', async () => {
    render(<Letters host={{ painter }} />);
    await userEvent.click(tab('A'));
    for (const [key, name] of [
      ['ArrowLeft', 'C'],
      ['ArrowRight', 'A'],
      ['End', 'C'],
      ['Home', 'A'],
      ['ArrowRight', 'B'],
    ]) {
      await userEvent.keyboard(`{${key}}`);
      expect(selected()).toBe(tab(name));
      expect(tab(name)).toHaveFocus();
    }
    await userEvent.tab();
    expect(screen.getByRole('tabpanel')).toHaveFocus();
    await userEvent.tab();
    expect(screen.getByRole('button', { name: 'B 0' })).toHaveFocus();
  });

  test('a swipe selects the page at which it rests', () => {
    const log = [];
    function Owner() {
      const [value, setValue] = useState('B');
      return (
        <Letters host={{ painter }} modifiers={PAGED} {...{ log, value }} onChange={setValue} />
      );
    }
    render(<Owner />);
    expect(brief(frameOf(screen.getByRole('tabpanel')))[0]).toBeGreaterThan(0);
    expect(log).toEqual(['+B']);
    scroll(screen.getByText('B 0'), { x: 600 });
    expect(selected()).toBe(tab('C'));
    expect(screen.getByRole('tabpanel')).toHaveTextContent('C 0');
    expect(log.toSorted()).toEqual(['+B', '+C', '-B']);
  });
});

test('a controlled view reports a change and a reselection, and stays where it is told', async () => {
  const [onChange, onReselect] = [vi.fn(), vi.fn()];
  render(<Letters value="B" {...{ onChange, onReselect }} />);
  await userEvent.click(tab('C'));
  await userEvent.click(tab('B'));
  await userEvent.keyboard('{Enter}');
  expect(onChange.mock.calls).toEqual([['C']]);
  expect(onReselect.mock.calls).toEqual([['B'], ['B']]);
});

test('a swipe that the owner refuses goes back', async () => {
  render(<Letters value="A" modifiers={PAGED} />);
  const before = frameOf(screen.getByText('A 0'));
  scroll(screen.getByText('A 0'), { x: 300 });
  await waitFor(() => expect(frameOf(screen.getByText('A 0'))).toEqual(before));
  expect(screen.queryByText('B 0')).toBeNull();
});

test('pages follow the value, and keep their place when the width changes', () => {
  const middle = () => {
    const { x, width } = frameOf(screen.getByRole('tabpanel'));
    return Math.round(x + width / 2);
  };
  const { rerender } = render(<Letters value="A" modifiers={PAGED} />);
  rerender(<Letters value="C" modifiers={PAGED} />);
  expect(middle()).toBe(150);
  rerender(<Letters value="C" modifiers={PAGED} host={{ width: 400 }} />);
  expect(middle()).toBe(200);
});

test('right to left, the arrows are mirrored', async () => {
  render(<Letters host={{ layoutDirection: 'rightToLeft' }} />);
  await userEvent.click(tab('A'));
  await userEvent.keyboard('{ArrowLeft}');
  expect(selected()).toBe(tab('B'));
});

test('the selection stays when a tab is put first, and falls back when its tab goes', () => {
  const { rerender } = render(<Letters />);
  rerender(<Letters names={['Z', 'A']} />);
  expect(selected()).toBe(tab('A'));
  rerender(<Letters names={['Z']} />);
  expect(selected()).toBe(tab('Z'));
});

test('the bar insets a plain page, and a scroll view keeps its offset while hidden', async () => {
  render(
    <Host {...SIZE}>
      <TabView>
        <Tab value={1} label="Long" badge={3}>
          <ScrollView>
            <Box w={300} h={1000} id="long" />
          </ScrollView>
        </Tab>
        <Tab value={2} label="Plain">
          <Fill id="plain" />
        </Tab>
      </TabView>
    </Host>,
  );
  scroll(screen.getByTestId('long'), { y: Infinity });
  await userEvent.click(tab('Plain'));
  expect(brief(frameOf(screen.getByTestId('plain')))).toEqual([0, 0, 300, 317]);
  await userEvent.click(tab('Long, 3'));
  expect(frameOf(screen.getByTestId('long')).y).toBe(317 - 1000);
});

test('the items of a custom bar are real tabs', async () => {
  const tabBar = ({ tabs }) => (
    <HStack>
      {tabs.map(({ value, modifiers }) => (
        <Box key={value} w={30} h={30} modifiers={modifiers} />
      ))}
    </HStack>
  );
  render(<Letters tabBar={tabBar} />);
  await userEvent.click(tab('B'));
  await userEvent.keyboard('{ArrowRight}');
  expect(screen.getByRole('tabpanel', { name: 'C' })).toBeVisible();
});

test('disabled tabs take no presses', async () => {
  render(<Letters modifiers={[disabled()]} />);
  await userEvent.click(tab('B'));
  expect(tab('B')).toBeDisabled();
  expect(selected()).toBe(tab('A'));
});

test('a value that no tab has warns, unless the tab comes with it', () => {
  const { rerender } = render(<Letters value="Q" />);
  expect(takeMessages()).toEqual([expect.stringMatching(/<TabView>.*Q.*no Tab has/)]);
  expect(selected()).toBe(tab('A'));
  rerender(<Letters value="D" names={['A', 'D']} />);
  expect(selected()).toBe(tab('D'));
});

test.each([
  [
    <TabView>
      <Text>Stray</Text>
    </TabView>,
    /<TabView>.*a child is a <Text>/,
  ],
  [
    <TabView>
      <Tab value={1} />
      <Tab value={1} />
    </TabView>,
    /more than one Tab has the value 1/,
  ],
  [
    <TabView>
      <Tab />
    </TabView>,
    /<Tab>.*value is undefined/,
  ],
  [<Tab value={1} />, /<Tab> is outside any <TabView>/],
])('a mistake is an error (%#)', (view, message) => {
  expect(() => layout(view, SIZE)).toThrow(message);
});
