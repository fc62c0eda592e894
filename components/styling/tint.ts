import { checkStyle, tintKey, type ShapeStyle } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Sets the colour of the controls inside, of focus rings and of selected text. It is what the styles
 * `'tint'` and `'accent'` stand for there.
 * @example tint('orange')
 */
export const tint = defineModifier('tint', (chain, style: ShapeStyle) =>
  chain.inherit(tintKey, {
    value: checkStyle(style, chain.check),
    outer: chain.environment.get(tintKey),
  }),
);
