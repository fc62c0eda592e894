import { expect, test } from 'vitest';
import {
  evaluateWithoutPage,
  isColorExpression,
} from '../../../renderer/values/color-expression.ts';
import { colorSpaces } from '../../../renderer/values/parse-color.ts';

await colorSpaces.load();

test.each([
  ['var(--brand, #f00)', [255, 0, 0, 1]],
  ['VAR( --a , var(--b, rgb(0, 0, 255)) )', [0, 0, 255, 1]],
  ['rgb(var(--channels, 0 255 0) / 50%)', [0, 255, 0, 0.5]],
  ['light-dark(red, var(--night, lime))', [0, 255, 0, 1]],
  ['currentColor', [255, 255, 255, 1]],
  ['color-mix(in srgb, var(--brand, red) 40%, transparent)', [255, 0, 0, 0.4]],
])('without a page, %s in the dark is %j', (text, [red, green, blue, alpha]) => {
  expect(evaluateWithoutPage(text, 'dark')).toEqual({ red, green, blue, alpha });
});

test.each(['var(--brand)', 'oklch(from var(--brand) l c h)', 'AccentColor'])(
  '%s is a colour that only a page knows',
  (text) => {
    expect(isColorExpression(text)).toBe(true);
    expect(evaluateWithoutPage(text, 'light')).toBeUndefined();
  },
);

test.each([
  'var(--brand',
  'var(brand)',
  'var(--a) var(--b)',
  'var(--a); background: url(x)',
  'url(var(--a))',
  'light-dark(red)',
  'color-mix(in srgb, nope, red)',
  'color-mix(in nowhere, blue, red)',
  'color-mix(in srgb, blue 0%, red 0%)',
  'inherit',
  `${'light-dark(red, '.repeat(5000)}red${')'.repeat(5000)}`,
])('case %# is no colour', (text) => {
  expect(isColorExpression(text)).toBe(false);
});
