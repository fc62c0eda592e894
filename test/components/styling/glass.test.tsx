import { buttonStyle, Color, glassEffect, Toggle, toggleStyle } from 'quoin';
import { expect, test } from 'vitest';
import { blursOf } from './blurs.ts';

function paneOf(options) {
  const [{ style, filter }] = blursOf(<Color color="clear" modifiers={[glassEffect(options)]} />);
  return { blur: filter, alpha: Number(/([\d.]+)\)/.exec(style.backgroundColor)[1]) };
}

test('clear glass stays clear with a tint', () => {
  const tinted = paneOf({ variant: 'clear', tint: 'green' });
  expect(tinted.blur).toBe(paneOf({ variant: 'clear' }).blur);
  expect(tinted.alpha).toBeLessThan(paneOf({ tint: 'green' }).alpha / 2);
});

test('a Toggle in the button style is of glass under that buttonStyle', () => {
  const panes = (style) =>
    blursOf(
      <Toggle label="Bold" value={false} modifiers={[toggleStyle('button'), buttonStyle(style)]} />,
    );
  expect([panes('glass').length, panes('bordered').length]).toEqual([1, 0]);
});
