import {
  checkStyle,
  foregroundStyleKey,
  type ShapeStyle,
} from '../../renderer/environment/style.js';
import { modifier, type Modifier } from '../core/modifier.js';

/**
 * Sets what the text and shapes inside are filled with. That is `'primary'` by default.
 * @example foregroundStyle('secondary')
 */
export const foregroundStyle = (style: ShapeStyle): Modifier =>
  modifier('foregroundStyle', (chain) => {
    chain.inherit(foregroundStyleKey, checkStyle(style, chain.check));
  });
