import { checkStyle, type ShapeStyle } from '../../renderer/values/index.js';
import { tintKey } from '../core/control-keys.js';
import { modifier, type Modifier } from '../core/modifier.js';

/**
 * Sets the colour of the controls inside. That is `'accent'` by default.
 * @example <Form modifiers={[tint('orange')]}>…</Form>
 */
export const tint = (style: ShapeStyle): Modifier =>
  modifier('tint', (chain) => chain.inherit(tintKey, checkStyle(style, chain.check)));
