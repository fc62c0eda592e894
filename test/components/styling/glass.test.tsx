import { Color, glassEffect } from 'quoin';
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
