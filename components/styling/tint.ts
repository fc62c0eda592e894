import { checkStyle, type ShapeStyle } from '../../renderer/values/index.js';
import { tintKey } from '../core/control-keys.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Sets the colour of the controls inside. That is `'accent'` by default.
 * @example <Form modifiers={[tint('orange')]}>…</Form>
 */
export const tint = defineModifier('tint', (chain, style: ShapeStyle) =>
  chain.inherit(tintKey, checkStyle(style, chain.check)),
);
