import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, svgOf } from 'quoin/testing';
import { refusalOf, showInHost } from '../../support/in-host.tsx';

const water = (style, props?) => (
  <Q.Gauge
    label="Water"
    value={15}
    range={[10, 30]}
    currentValueLabel="15°"
    modifiers={[Q.gaugeStyle(style)]}
    {...props}
  />
);

test.each([
  ['automatic', 360],
  ['accessoryLinear', 360],
  ['accessoryLinearCapacity', 360],
  ['accessoryCircular', 58],
  ['accessoryCircularCapacity', 58],
])('as %s it is a named meter, %d wide', (style, width) => {
  showInHost(water(style));
  const meter = screen.getByRole('meter', {
    name: 'Water',
    value: { min: 10, now: 15, max: 30, text: '15°' },
  });
  expect(frameOf(meter).width).toBe(width);
  expect(meter).toHaveTextContent('15°');
});

test.each([
  [{}, 0.25],
  [{ value: 99 }, 1],
  [{ value: -99 }, 0],
  [{ range: [15, 15] }, 0],
])('with %o, a style of the app’s own is given %d', (props, value) => {
  const Style = vi.fn(({ label }) => label);
  showInHost(water(Style, props));
  expect(Style.mock.lastCall[0]).toMatchObject({ value, minimumValueLabel: undefined });
});

test.each([
  [water('dial'), /gaugeStyle.*the style is "dial"/],
  [water('automatic', { value: '15' }), /<Gauge>.*value is "15".*Pass a number/],
  [water('automatic', { range: 30 }), /<Gauge>.*range is 30/],
])('bad input is refused: %#', (view, message) => {
  expect(refusalOf(view)).toMatch(message);
});

test.each([
  ['a Gauge', water('accessoryCircular', { label: undefined, currentValueLabel: undefined })],
  ['a ProgressView', <Q.ProgressView value={0.3} modifiers={[Q.progressViewStyle('circular')]} />],
])('the ring of %s runs clockwise from right to left too', (_, view) => {
  const [usual, mirrored] = ['leftToRight', 'rightToLeft'].map((direction) =>
    svgOf(<Q.Group modifiers={[Q.environment('layoutDirection', direction)]}>{view}</Q.Group>),
  );
  expect(mirrored).toBe(usual);
});
