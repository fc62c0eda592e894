import {
  checkStyle,
  EnvironmentKey,
  foregroundStyleKey,
  type ShapeStyle,
} from '../../renderer/values/index.js';
import { modifier, type Modifier } from '../core/modifier.js';

/** Whether a style was asked for, even `'primary'`. Controls tint their labels where none was. */
export const hasForegroundStyleKey = new EnvironmentKey(false, { affects: 'look' });

/**
 * Sets what the text and shapes inside are filled with. That is `'primary'` by default.
 * @example foregroundStyle('secondary')
 */
export const foregroundStyle = (style: ShapeStyle): Modifier =>
  modifier('foregroundStyle', (chain) => {
    chain.inherit(foregroundStyleKey, checkStyle(style, chain.check));
    chain.inherit(hasForegroundStyleKey, true);
  });
