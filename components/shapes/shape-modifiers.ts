import {
  checkStyle,
  isStyle,
  toStroke,
  type ShapeStyle,
  type StrokeStyle,
} from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { CoatLayer, ShapeInsetLayer, TrimLayer } from './shape-modifier-layers.js';

/**
 * Fills a shape, with the foreground style by default. `eoFill` picks the even-odd rule.
 * @example <Circle modifiers={[fill('yellow'), stroke('orange', { lineWidth: 2 })]} />
 */
export const fill = defineModifier(
  'fill',
  (chain, style?: ShapeStyle, options: { eoFill?: boolean } = {}) => {
    const { check } = chain;
    const { eoFill = false } = check.options(options, ['eoFill']);
    chain.wrap(CoatLayer, {
      style: style === undefined ? style : checkStyle(style, check),
      eoFill,
    });
  },
);

type StrokeArguments =
  [style?: ShapeStyle | undefined, strokeStyle?: StrokeStyle] | [strokeStyle: StrokeStyle];

function stroking(chain: Chain, isBorder: boolean, [first, second]: StrokeArguments): void {
  const { check } = chain;
  const isBare = typeof first === 'object' && !isStyle(first) && !second;
  const style = isBare || first === undefined ? undefined : checkStyle(first, check);
  chain.wrap(CoatLayer, {
    style,
    stroke: toStroke(isBare ? first : (second ?? {}), check),
    isBorder,
  });
}

/**
 * Draws a line along a shape's outline, half inside and half outside it. With no style it takes the
 * foreground style and is a shape again, so that a later `fill` or `stroke` works on the line itself.
 * @example stroke('blue', { lineWidth: 4, lineCap: 'round', dash: [0, 8] })
 * @example stroke({ lineWidth: 4 })
 */
export const stroke = defineModifier('stroke', (chain, ...style: StrokeArguments) =>
  stroking(chain, false, style),
);

/**
 * Draws a line just inside a shape's outline. It takes what `stroke` takes.
 * @example <Capsule modifiers={[strokeBorder('blue', { lineWidth: 2 })]} />
 */
export const strokeBorder = defineModifier('strokeBorder', (chain, ...style: StrokeArguments) =>
  stroking(chain, true, style),
);

/**
 * Moves a shape's outline inwards, or outwards if the amount is negative. Its frame stays.
 * @example <RoundedRectangle cornerRadius={16} modifiers={[inset(4)]} />
 */
export const inset = defineModifier('inset', (chain, amount: number) => {
  chain.wrap(ShapeInsetLayer, chain.check.number('the amount', amount) ?? 0);
});

/**
 * Keeps the part of a shape's outline between two shares of its length: `from` (0) and `to` (1).
 * A rectangle starts at its top leading corner, and the other shapes at three o'clock.
 * @example <Circle modifiers={[trim({ to: progress }), stroke('green', { lineWidth: 8 })]} />
 */
export const trim = defineModifier('trim', (chain, range: { from?: number; to?: number }) => {
  const { check } = chain;
  const { from, to } = check.options(range, ['from', 'to']);
  chain.wrap(TrimLayer, {
    from: check.number('from', from) ?? 0,
    to: check.number('to', to) ?? 1,
  });
});
