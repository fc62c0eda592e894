import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { beforeEach, describe, expect, test } from 'vitest';
import { Host } from 'quoin';
import { frameOf } from 'quoin/testing';
import * as wave from '../../stories/recipes/04-wave.stories.tsx';
import * as marquee from '../../stories/recipes/07-marquee.stories.tsx';
import * as stacks from '../../stories/recipes/25-row-or-column.stories.tsx';
import * as tabs from '../../stories/recipes/32-sliding-tabs.stories.tsx';
import * as chart from '../../stories/recipes/33-bar-chart.stories.tsx';
import * as circles from '../../stories/recipes/39-one-by-one.stories.tsx';
import * as card from '../../stories/recipes/40-flip-card.stories.tsx';
import { stoppedClock } from '../support/clock.ts';
import { marksOf } from '../support/marks.ts';
import { renderStory, storyOf } from '../support/story.tsx';
import { brief } from '../support/views.tsx';

let clock;
beforeEach(() => void (clock = stoppedClock()));

const button = (name) => screen.getByRole('button', { name });
const press = (name) => fireEvent.click(button(name));
const frame = (id) => frameOf(screen.getByTestId(id));

test('4: glyphs ride a wave whose height goes back and forth, between pixels and unclipped', () => {
  renderStory(wave, 'Endless');
  const text = screen.getByText('Riding the wave');
  const heights = [0, 0.5, 0.5, 1, 21].map((seconds) => {
    clock.advance(seconds);
    const glyphs = marksOf(text).filter(({ figure }) => figure.kind === 'glyph');
    expect(glyphs.some(({ isQuantized }) => isQuantized)).toBe(false);
    return glyphs[3].transform.ty / Math.sin(1.5);
  });
  expect(heights).toEqual([-10, 0, 10, -10, 10].map((height) => expect.closeTo(height, 2)));
  expect(parseFloat(document.querySelector('canvas').style.height)).toBeGreaterThanOrEqual(
    frameOf(text).height + 20,
  );
});

test('7: only the title that is too wide scrolls, as far as its end', () => {
  renderStory(marquee, 'Titles');
  const [short, long] = [screen.getByText('Nocturne'), screen.getByText(/^Variations/)];
  const { x } = frameOf(short);
  expect(frameOf(long).x).toBe(x);
  clock.advance(4);
  expect(frameOf(short).x).toBe(x);
  expect(frameOf(long).x + frameOf(long).width).toBeCloseTo(x + 220, 1);
});

describe('25', () => {
  const drop = () => frameOf(button(/Noes/)).y - frameOf(button(/Ayes/)).y;

  function expectAnimatedSwitch(change) {
    press('Ayes 0');
    expect(drop()).toBeCloseTo(0);
    change();
    clock.advance(0.1);
    const halfway = drop();
    clock.advance(3);
    expect([halfway > 1, halfway < drop() - 1]).toEqual([true, true]);
    expect(button('Ayes 1')).toBeVisible();
  }

  test('by width', () => {
    const Story = storyOf(stacks, 'ByWidth');
    const { rerender } = render(<Story />);
    expectAnimatedSwitch(() => rerender(<Story width={200} />));
  });

  test('by what fits', () => {
    renderStory(stacks, 'ByWhatFits');
    expectAnimatedSwitch(() => press('Narrow'));
  });

  test.each(['BySizeClass', 'ByOrientation'])('%s', (name) => {
    const page = (width) => (
      <Host width={width} height={500}>
        {stacks[name].render()}
      </Host>
    );
    const { rerender } = render(page(900));
    expectAnimatedSwitch(() => rerender(page(360)));
  });
});

test('32: the mark slides and resizes to the chosen tab, which scrolls fully into view', () => {
  renderStory(tabs, 'Pill');
  expect(brief(frame('mark'))).toEqual(brief(frameOf(button('All'))));
  press('Typography');
  clock.advance(0.1);
  expect(frame('mark').width).toBeGreaterThan(frameOf(button('All')).width);
  expect(frame('mark').width).toBeLessThan(frameOf(button('Typography')).width);
  clock.advance(3);
  const tab = frameOf(button('Typography'));
  expect(brief(frame('mark'))).toEqual(brief(tab));
  expect(tab.x + tab.width).toBeCloseTo(360);
});

test('33: grouped bars stand on one line, as tall as their counts, over a legend', () => {
  renderStory(chart, 'Grouped');
  const bars = screen.getAllByTestId('bar').map(frameOf);
  expect(bars.map(({ height }) => height / 2)).toEqual([48, 30, 64, 52, 40, 38, 80, 71]);
  for (const { y, height } of bars) expect(y + height).toBeCloseTo(bars[0].y + bars[0].height);
  expect(frameOf(screen.getByText('Sold')).y).toBeGreaterThan(frameOf(screen.getByText('Q1')).y);
});

test('33: 200 bars scroll to the chosen one', () => {
  renderStory(chart, 'TwoHundredBars');
  press('Day 100');
  clock.advance(3);
  expect(frame('day 100').x + frame('day 100').width / 2).toBeCloseTo(180, 1);
});

test('39: circles arrive one by one, and leave in another way', () => {
  renderStory(circles, 'Delays');
  press('Hide');
  clock.advance(0.1);
  expect([
    frame('red').width,
    Number(screen.getByTestId('red').firstChild.style.opacity) < 1,
  ]).toEqual([44, true]);
  clock.advance(3);
  press('Show');
  clock.advance(0.25);
  const widths = ['red', 'orange', 'yellow', 'green'].map((id) => frame(id).width);
  expect(widths).toEqual(widths.toSorted((a, b) => b - a));
  expect([widths[2] > 0, widths[3]]).toEqual([true, 0]);
});

test('39: one view takes the geometry of another', () => {
  renderStory(circles, 'Matched');
  const before = brief(frame('teal'));
  press('Swap');
  expect(brief(frame('purple'))).toEqual(before);
  clock.advance(3);
  expect([frame('purple').width, screen.queryByTestId('teal')]).toEqual([120, null]);
});

test('40: a tap or a swipe turns the card, and the side changes half way', async () => {
  renderStory(card, 'TwoSides');
  await userEvent.click(screen.getByText('quoin'));
  clock.advance(0.05);
  expect(screen.getByRole('button')).toHaveAccessibleName('quoin');
  clock.advance(3);
  const target = screen.getByRole('button', { name: 'a wedge' });
  await userEvent.pointer([
    { keys: '[MouseLeft>]', target, coords: { x: 200, y: 80 } },
    { coords: { x: 120, y: 80 } },
    { keys: '[/MouseLeft]' },
  ]);
  clock.advance(3);
  expect(screen.getByRole('button')).toHaveAccessibleName('quoin');
});
